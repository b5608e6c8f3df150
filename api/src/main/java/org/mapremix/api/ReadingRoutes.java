package org.mapremix.api;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import org.mapremix.core.sketch.Hints;
import org.mapremix.core.sketch.Legend;
import org.mapremix.core.sketch.ReadAs;
import org.mapremix.ingest.sketch.SketchReading;
import org.mapremix.jobs.DataFolder;

/** Says how a sketch is understood, at once and without making a map. */
final class ReadingRoutes {
  private static final List<String> FIELDS = List.of("read-as", "sea-level", "legend");

  private final DataFolder data;
  private final Limits limits;
  private final SketchCheck sketches;

  ReadingRoutes(DataFolder data, Limits limits, SketchCheck sketches) {
    this.data = data;
    this.limits = limits;
    this.sketches = sketches;
  }

  void addTo(RoutesConfig routes) {
    routes.post("/api/readings", this::read);
  }

  private void read(Context context) throws IOException {
    try (Form form =
        Form.receive(
            context, new Form.Shape(List.of("sketch"), FIELDS, limits.sketchBytes()), data)) {
      Fields fields = form.fields();
      Hints hints =
          Hints.parse(fields.text("read-as"), fields.text("sea-level"), fields.text("legend"));
      String file =
          form.file("sketch").orElseThrow(() -> Problem.invalid("send the file to read as sketch"));
      Json.send(context, view(sketches.check(form.folder().resolve(file), hints)));
    }
  }

  private static ObjectNode view(SketchReading reading) {
    ObjectNode json =
        Json.MAPPER
            .createObjectNode()
            .put("read-as", reading.readAs())
            .put("kind", reading.sketch().kind().name().toLowerCase(Locale.ROOT))
            .put("summary", reading.summary())
            .put("rival", reading.rival().map(ReadAs::tag).orElse(null))
            .set("warnings", Json.tree(reading.warnings()));
    ArrayNode colours = json.putArray("colours");
    for (Legend.Entry entry : reading.colours().entries()) {
      colours.addObject().put("colour", entry.colour()).put("meaning", entry.meaning().tag());
    }
    return json.put(
        "picture", "data:image/png;base64," + Base64.getEncoder().encodeToString(reading.png()));
  }
}
