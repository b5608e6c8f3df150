package org.mapremix.ingest.osm;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.apache.commons.io.input.ProxyReader;
import org.mapremix.core.BadInputException;
import org.mapremix.core.crs.Bounds;
import org.openstreetmap.osmosis.core.OsmosisRuntimeException;
import org.openstreetmap.osmosis.xml.v0_6.impl.OsmHandler;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.AttributesImpl;

/**
 * Feeds OSM XML to Osmosis, mending on the way what it would refuse or misread in the files of
 * Overpass and JOSM: absent versions, deleted objects, several bounds, and locations written on
 * ways and members.
 */
final class XmlScanner extends DefaultHandler2 {
  private static final int ROOT = 1;
  private static final int OBJECT = 2;
  private static final int PART = 3;
  private static final int DEEPEST = 32;
  private static final int LONGEST_ELEMENT = 1 << 20;
  private static final Set<String> OBJECTS = Set.of("node", "way", "relation");

  /** The JDK counts each escaped character against these; with no DTD nothing can expand. */
  private static final List<String> ENTITY_LIMITS =
      List.of("jdk.xml.totalEntitySizeLimit", "jdk.xml.maxGeneralEntitySizeLimit");

  private final EntityRelay relay;
  private final OsmHandler osmosis;
  private final StringBuilder remark = new StringBuilder();
  private Locator locator;
  private int depth;
  private long charsSinceElement;
  private int objects;

  /** The name of the open child of the root; empty if that one is being skipped. */
  private String object = "";

  private long memberId;
  private LongStream.Builder memberNodes = LongStream.builder();

  private XmlScanner(EntityRelay relay) {
    this.relay = relay;
    this.osmosis = new OsmHandler(relay, false);
  }

  static void scan(Reader text, EntityRelay relay) throws IOException {
    XmlScanner scanner = new XmlScanner(relay);
    try {
      SAXParser parser = SAXParserFactory.newDefaultInstance().newSAXParser();
      for (String limit : ENTITY_LIMITS) {
        parser.setProperty(limit, "0");
      }
      parser.setProperty("http://xml.org/sax/properties/lexical-handler", scanner);
      parser.parse(new InputSource(scanner.watch(text)), scanner);
    } catch (SAXParseException e) {
      throw new BadInputException(
          "the XML is truncated or damaged at line " + e.getLineNumber() + ": " + e.getMessage(),
          e);
    } catch (SAXException | ParserConfigurationException e) {
      throw new IOException(e);
    }
  }

  /** The parser holds a whole attribute or comment in memory, however long. */
  private Reader watch(Reader text) {
    return new ProxyReader(text) {
      @Override
      protected void afterRead(int count) {
        charsSinceElement += count;
        if (charsSinceElement > LONGEST_ELEMENT) {
          throw damaged("an element runs past the limit of " + LONGEST_ELEMENT + " characters");
        }
      }
    };
  }

  /** Stops before any declaration in it is read. */
  @Override
  public void startDTD(String name, String publicId, String systemId) {
    throw new BadInputException("not OSM XML: it has a DOCTYPE of " + name);
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    this.locator = locator;
    osmosis.setDocumentLocator(locator);
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes) {
    charsSinceElement = 0;
    if (++depth > DEEPEST) {
      throw damaged("elements are nested too deeply");
    }
    try {
      if (depth == ROOT) {
        startRoot(name);
      } else if (depth == OBJECT) {
        startObject(name, attributes);
      } else if (depth == PART && OBJECTS.contains(object)) {
        part(name, attributes);
      } else if (object.equals("relation") && name.equals("nd")) {
        memberNodes.add(node(attributes));
      }
    } catch (NumberFormatException | OsmosisRuntimeException e) {
      throw damaged("<" + name + "> has an id or a position that is not a number");
    }
  }

  @Override
  public void endElement(String uri, String localName, String name) {
    if (depth == OBJECT && OBJECTS.contains(object)) {
      osmosis.endElement("", name, name);
    } else if (depth == PART && object.equals("relation") && name.equals("member")) {
      long[] nodes = memberNodes.build().toArray();
      memberNodes = LongStream.builder();
      if (nodes.length > 0) {
        relay.listener().way(new OsmWay(memberId, nodes, Tags.NONE));
      }
    }
    depth--;
  }

  @Override
  public void characters(char[] text, int start, int length) {
    if (depth == OBJECT && object.equals("remark")) {
      remark.append(text, start, Math.min(length, Remark.LONGEST - remark.length()));
    }
  }

  @Override
  public void endDocument() {
    Remark.requireNoFailure(remark.toString(), objects > 0);
  }

  private void startRoot(String name) {
    if (!name.equals("osm")) {
      throw new BadInputException("not an OSM extract: its root element is <" + name + ">");
    }
    osmosis.startElement("", name, name, attributes("version", "0.6"));
  }

  private void startObject(String name, Attributes given) {
    boolean deleted =
        "delete".equals(given.getValue("action")) || "false".equals(given.getValue("visible"));
    boolean nowhere = name.equals("node") && given.getValue("lat") == null;
    object = deleted || nowhere ? "" : name;
    if (object.equals("bounds")) {
      relay
          .listener()
          .bounds(
              new Bounds(
                  number(given, "minlon"),
                  number(given, "minlat"),
                  number(given, "maxlon"),
                  number(given, "maxlat")));
    } else if (OBJECTS.contains(object)) {
      objects++;
      AttributesImpl mended = attributes("id", text(given, "id"), "version", "1");
      if (name.equals("node")) {
        add(mended, "lon", text(given, "lon"), "lat", text(given, "lat"));
      }
      osmosis.startElement("", name, name, mended);
    }
  }

  private void part(String name, Attributes given) {
    if (name.equals("tag")) {
      forward(name, attributes("k", text(given, "k"), "v", text(given, "v")));
    } else if (name.equals("nd") && object.equals("way")) {
      forward(name, attributes("ref", Long.toString(node(given))));
    } else if (name.equals("member") && object.equals("relation")) {
      memberId = Long.parseLong(text(given, "ref"));
      if (text(given, "type").equals("way")) {
        forward(
            name,
            attributes("type", "way", "ref", text(given, "ref"), "role", text(given, "role")));
      }
    }
  }

  /** The id of an {@code <nd>}. One with a place but no id is known by its place. */
  private long node(Attributes given) {
    String ref = given.getValue("ref");
    if (given.getValue("lat") == null) {
      return ref == null ? 0 : Long.parseLong(ref);
    }
    double lon = number(given, "lon");
    double lat = number(given, "lat");
    long id = ref == null ? Locations.pack(lon, lat) : Long.parseLong(ref);
    relay.locate(id, lon, lat);
    return id;
  }

  private void forward(String name, Attributes attributes) {
    osmosis.startElement("", name, name, attributes);
    osmosis.endElement("", name, name);
  }

  private BadInputException damaged(String problem) {
    return new BadInputException("damaged at line " + locator.getLineNumber() + ": " + problem);
  }

  private static double number(Attributes attributes, String name) {
    return Double.parseDouble(text(attributes, name));
  }

  private static String text(Attributes attributes, String name) {
    String value = attributes.getValue(name);
    return value == null ? "" : value;
  }

  private static AttributesImpl attributes(String... namesAndValues) {
    AttributesImpl attributes = new AttributesImpl();
    add(attributes, namesAndValues);
    return attributes;
  }

  private static void add(AttributesImpl attributes, String... namesAndValues) {
    for (int i = 0; i < namesAndValues.length; i += 2) {
      String name = namesAndValues[i];
      attributes.addAttribute("", name, name, "CDATA", namesAndValues[i + 1]);
    }
  }
}
