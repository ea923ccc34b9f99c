package dev.structwright.benchmarks

import org.apache.spark.sql.{Dataset, Encoder, Encoders, Row}

/** The rivals in `CaseClassRaces`, as a Scala user writes them. */
object CaseClasses {
  final case class Person(name: String, city: String, email: String, id: Long, age: Int, score: Double)
  final case class Line(sku: String, qty: Int, price: Double)
  final case class Basket(id: Long, owner: String, lines: Seq[Line])

  // Made once, as a record's encoder is.
  private implicit lazy val people: Encoder[Person] = Encoders.product[Person]
  private implicit lazy val baskets: Encoder[Basket] = Encoders.product[Basket]

  def older(rows: Dataset[Row]): Dataset[_] = rows.as[Person].map(old => old.copy(age = old.age + 1))

  def next(rows: Dataset[Row]): Dataset[_] = rows.as[Basket].map(old => old.copy(id = old.id + 1))
}
