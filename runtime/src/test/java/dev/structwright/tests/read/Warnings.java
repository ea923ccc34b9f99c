package dev.structwright.tests.read;

import java.util.ArrayList;
import java.util.List;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.core.LogEvent;
import org.apache.logging.log4j.core.Logger;
import org.apache.logging.log4j.core.appender.AbstractAppender;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.logging.log4j.core.config.Property;

/** Collects what the reader logs. */
final class Warnings extends AbstractAppender {
  private static final String LOGGER = "dev.structwright.internal.files";

  private final List<String> messages = new ArrayList<>();

  private Warnings() {
    super("warnings", null, null, false, Property.EMPTY_ARRAY);
  }

  static List<String> of(Runnable action) {
    Warnings warnings = new Warnings();
    warnings.start();
    Configurator.setLevel(LOGGER, Level.WARN);
    Logger logger = (Logger) LogManager.getLogger(LOGGER);
    logger.addAppender(warnings);
    logger.setAdditive(false);
    try {
      action.run();
    } finally {
      logger.removeAppender(warnings);
      Configurator.setLevel(LOGGER, Level.OFF);
    }
    return warnings.messages;
  }

  @Override
  public synchronized void append(LogEvent event) {
    messages.add(event.getMessage().getFormattedMessage());
  }
}
