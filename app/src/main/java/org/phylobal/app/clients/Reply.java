package org.phylobal.app.clients;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phylobal.app.output.Column;
import org.phylobal.app.output.MessageSink;
import org.phylobal.app.output.Rows;
import org.phylobal.app.output.TableSink;
import org.phylobal.app.output.Terminal;

/** Collects what one call after another says and gives, and writes each as a line. */
public final class Reply implements MessageSink, TableSink {
  private final Language language;
  private final List<String> warnings = new ArrayList<>();
  private final List<String> errors = new ArrayList<>();
  private final StringBuilder log = new StringBuilder();
  private final ByteArrayOutputStream text = new ByteArrayOutputStream();
  private @Nullable DataFrameRows<?> frame;

  public Reply(Language language) {
    this.language = language;
  }

  /**
   * Returns streams that nobody watches: the input is empty, and the output is part of the reply.
   */
  public Terminal terminal() {
    return new Terminal(InputStream.nullInputStream(), text, System.err, false, false);
  }

  @Override
  public synchronized void warn(String message) {
    warnings.add(message);
  }

  @Override
  public synchronized void error(String message) {
    errors.add(message);
  }

  @Override
  public synchronized void print(String lines) {
    log.append(lines);
  }

  @Override
  public synchronized <T> Rows<T> open(List<Column<T>> columns, boolean exact) {
    DataFrameRows<T> opened = new DataFrameRows<>(columns, exact, language);
    frame = opened;
    return opened;
  }

  /** Writes the reply, with the status that the command line would have, and forgets it. */
  synchronized void send(int status, OutputStream out) throws IOException {
    try (JsonGenerator json =
        Json.FACTORY.createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
      json.writeStartObject();
      json.writeNumberField("status", status);
      write(json, "warnings", warnings);
      write(json, "errors", errors);
      json.writeStringField("log", log.toString());
      write(json, "lines", text.toString(UTF_8).lines().toList());
      if (frame != null) {
        json.writeFieldName("columns");
        frame.write(json);
      }
      json.writeEndObject();
      json.writeRaw('\n');
    }
    warnings.clear();
    errors.clear();
    log.setLength(0);
    text.reset();
    frame = null;
  }

  private static void write(JsonGenerator json, String name, List<String> texts)
      throws IOException {
    json.writeFieldName(name);
    json.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }
}
