package dev.structwright.tests.tables;

import java.nio.file.Path;
import java.sql.SQLException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

class H2Test extends DatabaseContract {
  /** The database is in a file, which a Connect server can open too. */
  @TempDir static Path folder;

  @BeforeAll
  static void start() throws SQLException {
    createTables(database());
  }

  private static String database() {
    return "jdbc:h2:" + folder.resolve("accounts");
  }

  @Override
  String url() {
    return database();
  }
}
