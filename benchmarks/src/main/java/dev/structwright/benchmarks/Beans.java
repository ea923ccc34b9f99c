package dev.structwright.benchmarks;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.NullUnmarked;

/** The benchmarks' records as Java beans, for {@code Encoders.bean}. */
@NullUnmarked
public final class Beans {
  private Beans() {}

  public static final class OrderBean {
    private CustomerBean customer;
    private long id;
    private List<ItemBean> items;
    private Order.Status status;
    private Map<String, String> tags;

    public CustomerBean getCustomer() {
      return customer;
    }

    public void setCustomer(CustomerBean customer) {
      this.customer = customer;
    }

    public long getId() {
      return id;
    }

    public void setId(long id) {
      this.id = id;
    }

    public List<ItemBean> getItems() {
      return items;
    }

    public void setItems(List<ItemBean> items) {
      this.items = items;
    }

    public Order.Status getStatus() {
      return status;
    }

    public void setStatus(Order.Status status) {
      this.status = status;
    }

    public Map<String, String> getTags() {
      return tags;
    }

    public void setTags(Map<String, String> tags) {
      this.tags = tags;
    }
  }

  public static final class CustomerBean {
    private int age;
    private String name;

    public int getAge() {
      return age;
    }

    public void setAge(int age) {
      this.age = age;
    }

    public String getName() {
      return name;
    }

    public void setName(String name) {
      this.name = name;
    }
  }

  public static final class ItemBean {
    private double price;
    private int qty;
    private String sku;

    public double getPrice() {
      return price;
    }

    public void setPrice(double price) {
      this.price = price;
    }

    public int getQty() {
      return qty;
    }

    public void setQty(int qty) {
      this.qty = qty;
    }

    public String getSku() {
      return sku;
    }

    public void setSku(String sku) {
      this.sku = sku;
    }
  }

  public static final class TwentyBean {
    private int a;
    private long b;
    private double c;
    private String d;
    private boolean e;
    private int f;
    private long g;
    private double h;
    private String i;
    private boolean j;
    private int k;
    private long l;
    private double m;
    private String n;
    private boolean o;
    private int p;
    private long q;
    private double r;
    private String s;
    private boolean t;

    public int getA() {
      return a;
    }

    public void setA(int a) {
      this.a = a;
    }

    public long getB() {
      return b;
    }

    public void setB(long b) {
      this.b = b;
    }

    public double getC() {
      return c;
    }

    public void setC(double c) {
      this.c = c;
    }

    public String getD() {
      return d;
    }

    public void setD(String d) {
      this.d = d;
    }

    public boolean getE() {
      return e;
    }

    public void setE(boolean e) {
      this.e = e;
    }

    public int getF() {
      return f;
    }

    public void setF(int f) {
      this.f = f;
    }

    public long getG() {
      return g;
    }

    public void setG(long g) {
      this.g = g;
    }

    public double getH() {
      return h;
    }

    public void setH(double h) {
      this.h = h;
    }

    public String getI() {
      return i;
    }

    public void setI(String i) {
      this.i = i;
    }

    public boolean getJ() {
      return j;
    }

    public void setJ(boolean j) {
      this.j = j;
    }

    public int getK() {
      return k;
    }

    public void setK(int k) {
      this.k = k;
    }

    public long getL() {
      return l;
    }

    public void setL(long l) {
      this.l = l;
    }

    public double getM() {
      return m;
    }

    public void setM(double m) {
      this.m = m;
    }

    public String getN() {
      return n;
    }

    public void setN(String n) {
      this.n = n;
    }

    public boolean getO() {
      return o;
    }

    public void setO(boolean o) {
      this.o = o;
    }

    public int getP() {
      return p;
    }

    public void setP(int p) {
      this.p = p;
    }

    public long getQ() {
      return q;
    }

    public void setQ(long q) {
      this.q = q;
    }

    public double getR() {
      return r;
    }

    public void setR(double r) {
      this.r = r;
    }

    public String getS() {
      return s;
    }

    public void setS(String s) {
      this.s = s;
    }

    public boolean getT() {
      return t;
    }

    public void setT(boolean t) {
      this.t = t;
    }
  }
}
