package org.mapremix.ingest.osm;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.io.input.ProxyReader;
import org.mapremix.core.BadInputException;
import org.mapremix.core.crs.Bounds;
import org.openstreetmap.osmosis.core.domain.v0_6.EntityType;
import org.openstreetmap.osmosis.core.domain.v0_6.RelationMember;
import org.openstreetmap.osmosis.core.domain.v0_6.Tag;

/** Reads the JSON of Overpass and of the OSM API, one element at a time. */
final class JsonScanner {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Pattern OPENING = Pattern.compile("(?s)\\{.*\"elements\"\\s*:\\s*\\[");

  /**
   * Characters. An element is held whole, at up to 30 times its text; a great lake has millions.
   */
  private static final long LONGEST_ELEMENT =
      Math.min(64 << 20, Runtime.getRuntime().maxMemory() / 64);

  private final EntityRelay relay;
  private long charsSinceElement;
  private boolean anyObject;

  private JsonScanner(EntityRelay relay) {
    this.relay = relay;
  }

  static boolean opensWith(String text) {
    return OPENING.matcher(text).lookingAt();
  }

  static void scan(Reader text, EntityRelay relay) throws IOException {
    JsonScanner scanner = new JsonScanner(relay);
    try (JsonParser parser = JSON.createParser(scanner.watch(text))) {
      scanner.document(parser);
    } catch (JsonProcessingException e) {
      String place = e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr();
      throw new BadInputException("the JSON is truncated or damaged" + place, e);
    }
  }

  private Reader watch(Reader text) {
    return new ProxyReader(text) {
      @Override
      protected void afterRead(int count) {
        charsSinceElement += count;
        if (charsSinceElement > LONGEST_ELEMENT) {
          throw new BadInputException(
              "an element runs past the limit of " + LONGEST_ELEMENT + " characters");
        }
      }
    };
  }

  private void document(JsonParser parser) throws IOException {
    String remark = "";
    parser.nextToken();
    for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
      JsonToken value = parser.nextToken();
      if (key.equals("elements") && value == JsonToken.START_ARRAY) {
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          charsSinceElement = 0;
          element(JSON.readTree(parser));
        }
      } else if (key.equals("bounds")) {
        bounds(JSON.readTree(parser));
      } else if (key.equals("remark") && value == JsonToken.VALUE_STRING) {
        remark = parser.getText();
      } else {
        parser.skipChildren();
      }
    }
    if (parser.nextToken() != null) {
      throw new BadInputException("the JSON is damaged: more follows its end");
    }
    Remark.requireNoFailure(remark, anyObject);
  }

  private void bounds(JsonNode box) {
    relay
        .listener()
        .bounds(
            new Bounds(
                number(box.path("minlon")),
                number(box.path("minlat")),
                number(box.path("maxlon")),
                number(box.path("maxlat"))));
  }

  private void element(JsonNode element) {
    String type = element.path("type").asText();
    if (!List.of("node", "way", "relation").contains(type)
        || !element.path("visible").asBoolean(true)) {
      return;
    }
    anyObject = true;
    long id = id(element.path("id"));
    if (type.equals("way")) {
      relay.way(id, nodes(element), tags(element));
    } else if (type.equals("relation")) {
      relay.relation(id, members(element), tags(element));
    } else if (element.has("lat")) {
      relay.node(id, number(element.path("lon")), number(element.path("lat")), tags(element));
    }
  }

  private List<RelationMember> members(JsonNode relation) {
    List<RelationMember> members = new ArrayList<>();
    for (JsonNode member : relation.path("members")) {
      if (member.path("type").asText().equals("way")) {
        long id = id(member.path("ref"));
        members.add(new RelationMember(id, EntityType.Way, member.path("role").asText()));
        if (member.has("geometry")) {
          relay.listener().way(new OsmWay(id, nodes(member), Tags.NONE));
        }
      }
    }
    return members;
  }

  /**
   * A point of {@code out geom} is null outside the box, and known by its place if it has no id.
   */
  private long[] nodes(JsonNode way) {
    JsonNode ids = way.path("nodes");
    JsonNode points = way.path("geometry");
    long[] nodes = new long[Math.max(ids.size(), points.size())];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = ids.has(i) ? id(ids.get(i)) : 0;
      if (points.hasNonNull(i)) {
        double lon = number(points.get(i).path("lon"));
        double lat = number(points.get(i).path("lat"));
        nodes[i] = ids.has(i) ? nodes[i] : Locations.pack(lon, lat);
        relay.locate(nodes[i], lon, lat);
      }
    }
    return nodes;
  }

  private static List<Tag> tags(JsonNode element) {
    return element.path("tags").properties().stream()
        .map(tag -> new Tag(tag.getKey(), tag.getValue().asText()))
        .toList();
  }

  private static long id(JsonNode value) {
    if (!value.isIntegralNumber() || !value.canConvertToLong()) {
      throw new BadInputException("the JSON is damaged: an id is not a whole number");
    }
    return value.longValue();
  }

  private static double number(JsonNode value) {
    if (!value.isNumber()) {
      throw new BadInputException("the JSON is damaged: a position is not a number");
    }
    return value.doubleValue();
  }
}
