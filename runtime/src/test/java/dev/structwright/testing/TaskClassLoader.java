package dev.structwright.testing;

/**
 * Lets the shared session see classes that a test has just compiled. The JVM remembers a class by
 * its name, so each test must give its classes names of their own.
 */
final class TaskClassLoader extends ClassLoader {
  static final TaskClassLoader INSTANCE = new TaskClassLoader();

  private volatile ClassLoader extra;

  private TaskClassLoader() {
    super(TaskClassLoader.class.getClassLoader());
  }

  void with(ClassLoader loader, Runnable test) {
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    // A Connect client deserializes each function as a check, with the loader of its thread.
    Thread.currentThread().setContextClassLoader(this);
    extra = loader;
    try {
      test.run();
    } finally {
      extra = null;
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    ClassLoader current = extra;
    return current == null ? super.findClass(name) : current.loadClass(name);
  }
}
