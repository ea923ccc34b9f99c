package dev.structwright.tests.tables;

import java.sql.SQLException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;

class H2Test extends DatabaseContract {
  private static final String URL = "jdbc:h2:mem:accounts";

  @BeforeAll
  static void start() throws SQLException {
    createTables(URL + ";DB_CLOSE_DELAY=-1");
  }

  @AfterAll
  static void stop() throws SQLException {
    execute(URL, "shutdown");
  }

  @Override
  String url() {
    return URL;
  }
}
