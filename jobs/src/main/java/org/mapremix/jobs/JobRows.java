package org.mapremix.jobs;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import java.io.UncheckedIOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.mapremix.jobs.order.Order;
import org.mapremix.jobs.order.StyleChoice;

/** Converts between jobs and rows of the {@code jobs} table. */
final class JobRows {
  private static final JsonMapper JSON = JsonMapper.builder().addModule(new Jdk8Module()).build();

  private JobRows() {}

  static Job read(ResultSet row) throws SQLException {
    long finished = row.getLong("finished_at");
    return new Job(
        row.getLong("number"),
        row.getString("id"),
        Lane.parse(row.getString("lane")),
        row.getString("name"),
        Optional.ofNullable(row.getString("batch")),
        parse(row.getString("order_json"), Order.class),
        Status.parse(row.getString("status")),
        row.getString("stage"),
        row.getDouble("progress"),
        Optional.ofNullable(row.getString("error")),
        List.of(parse(row.getString("notes_json"), String[].class)),
        row.getInt("tries"),
        Instant.ofEpochMilli(row.getLong("created_at")),
        finished == 0 ? Optional.empty() : Optional.of(Instant.ofEpochMilli(finished)),
        Optional.ofNullable(row.getString("parent")));
  }

  static String json(Object value) {
    try {
      return JSON.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The form in which names are compared. */
  static String key(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  static Optional<String> styleKey(Order order) {
    return StyleChoice.of(order).map(style -> key(style.name()));
  }

  private static <T> T parse(String json, Class<T> type) {
    try {
      return JSON.readValue(json, type);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException("a job was stored in a form that this version cannot read", e);
    }
  }
}
