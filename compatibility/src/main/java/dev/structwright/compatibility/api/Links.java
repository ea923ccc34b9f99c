package dev.structwright.compatibility.api;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javassist.ClassPool;
import javassist.CtClass;
import javassist.CtMember;
import javassist.CtMethod;
import javassist.LoaderClassPath;
import javassist.Modifier;
import javassist.NotFoundException;
import javassist.bytecode.ConstPool;
import javassist.bytecode.Descriptor;

/** The types and members that a compiled program needs, as its class files name them. */
final class Links {
  private final ClassPool pool = new ClassPool(false);
  private final Set<String> types = new HashSet<>();
  private final Set<String> bases = new HashSet<>();
  private final Set<String> members = new HashSet<>();

  private Links() {}

  /** Reads the classes in a folder, which were compiled against {@code build}. */
  static Links of(Path program, Build build) throws IOException, NotFoundException {
    Links links = new Links();
    // The guard's own class path must stay out, since it has the working tree's version of each
    // class.
    links.pool.appendClassPath(new LoaderClassPath(ClassLoader.getPlatformClassLoader()));
    links.pool.appendClassPath(program.toString());
    for (String entry : build.classPath()) {
      links.pool.appendClassPath(entry);
    }
    List<Path> files;
    try (Stream<Path> all = Files.walk(program)) {
      files = all.filter(file -> file.toString().endsWith(".class")).toList();
    }
    if (files.isEmpty()) {
      throw new IOException("There are no class files in " + program + ".");
    }
    for (Path file : files) {
      try (InputStream in = Files.newInputStream(file)) {
        links.add(links.pool.makeClassIfNew(in));
      }
    }
    return links;
  }

  boolean namesType(String name) {
    return types.contains(name);
  }

  /** Whether the program extends or implements the type directly, perhaps with a lambda. */
  boolean extendsType(String name) {
    return bases.contains(name);
  }

  /** Whether the program calls, reads or overrides the member. */
  boolean names(CtMember member) {
    return members.contains(key(member));
  }

  /** Returns the methods that a subclass of {@code type} has to implement. */
  static Stream<CtMethod> abstractMethods(CtClass type) {
    return Arrays.stream(type.getMethods())
        .filter(method -> Modifier.isAbstract(method.getModifiers()));
  }

  private void add(CtClass type) throws NotFoundException {
    types.addAll(type.getRefClasses());
    addBase(type.getSuperclass(), type);
    for (CtClass implemented : type.getInterfaces()) {
      addBase(implemented, type);
    }
    ConstPool constants = type.getClassFile2().getConstPool();
    for (int i = 1; i < constants.getSize(); i++) {
      switch (constants.getTag(i)) {
        case ConstPool.CONST_Fieldref,
            ConstPool.CONST_Methodref,
            ConstPool.CONST_InterfaceMethodref ->
            addMember(resolve(constants, i));
        case ConstPool.CONST_InvokeDynamic ->
            addLambda(Descriptor.getReturnType(constants.getInvokeDynamicType(i), pool));
        default -> {}
      }
    }
  }

  private void addBase(CtClass base, CtClass subclass) {
    bases.add(base.getName());
    List<CtMethod> declared = List.of(subclass.getDeclaredMethods());
    // Two methods are equal if they have the same name and parameters.
    Arrays.stream(base.getMethods()).filter(declared::contains).forEach(this::addMember);
  }

  /** Dynamic calls also join strings and compare records, but those return no interface. */
  private void addLambda(CtClass result) {
    if (result.isInterface()) {
      bases.add(result.getName());
      abstractMethods(result).forEach(this::addMember);
    }
  }

  private void addMember(CtMember member) {
    types.add(member.getDeclaringClass().getName());
    members.add(key(member));
  }

  /** Finds the declaration, which may be in a supertype of the class that the reference names. */
  private CtMember resolve(ConstPool constants, int reference) throws NotFoundException {
    String ownerName = constants.getClassInfo(constants.getMemberClass(reference));
    CtClass owner = pool.get(ownerName);
    int nameAndType = constants.getMemberNameAndType(reference);
    String name = constants.getUtf8Info(constants.getNameAndTypeName(nameAndType));
    String descriptor = constants.getUtf8Info(constants.getNameAndTypeDescriptor(nameAndType));
    if (constants.getTag(reference) == ConstPool.CONST_Fieldref) {
      return owner.getField(name, descriptor);
    }
    return name.equals("<init>")
        ? owner.getConstructor(descriptor)
        : owner.getMethod(name, descriptor);
  }

  private static String key(CtMember member) {
    return member.getDeclaringClass().getName() + "#" + member.getName() + member.getSignature();
  }
}
