package org.mapremix.ingest.sketch;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLEventWriter;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.Attribute;
import javax.xml.stream.events.StartElement;
import javax.xml.stream.events.XMLEvent;
import org.apache.commons.io.input.ProxyReader;
import org.mapremix.core.BadInputException;
import org.mapremix.ingest.packed.PackedFile;

/**
 * Makes a copy of an SVG that is safe to draw: within the limits, with no DOCTYPE, and with no link
 * to anything outside it. Lettering is left out, for it is no part of the land and needs fonts.
 */
final class SvgSource {
  /** Elements, also when counted with each use of a symbol. A detailed map has some thousands. */
  static final int MOST_ELEMENTS = 200_000;

  /** Levels of elements; drawing programs make a dozen or two. */
  static final int DEEPEST = 100;

  /** The parser and the copy hold the text several times over. */
  private static final long MOST_CHARACTERS =
      Math.min(64 << 20, Runtime.getRuntime().maxMemory() / 16);

  /** Of all embedded pictures together, which are held at 4 to 8 bytes a pixel. */
  private static final long MOST_EMBEDDED_PIXELS = 64_000_000;

  /** Steps in matching style rules, and characters that they add to the copy. */
  private static final long MOST_STYLING = MOST_CHARACTERS;

  private static final Set<String> LEFT_OUT =
      Set.of(
          "text", "flowRoot", "script", "foreignObject", "metadata", "font", "font-face", "style");
  private static final Set<String> PICTURES = Set.of("image", "feImage");
  private static final Pattern EMBEDDED =
      Pattern.compile("(?i)data:image/(png|jpe?g|gif|bmp);[^,]*base64,");
  private static final Pattern HIDING_STYLE = Pattern.compile("display\\s*:\\s*none");

  private final Path file;
  private final SvgUses uses = new SvgUses();
  private long embeddedPixels;
  private long styling;

  private SvgSource(Path file) {
    this.file = file;
  }

  static byte[] of(Path file) {
    SvgSource source = new SvgSource(file);
    ByteArrayOutputStream copy = new ByteArrayOutputStream();
    try (Reader first = source.open();
        Reader second = source.open()) {
      SvgRewriter rewriter =
          new SvgRewriter(
              source.sheets(parsers().createXMLEventReader(first)), source::countStyling);
      XMLEventWriter out = XMLOutputFactory.newDefaultFactory().createXMLEventWriter(copy, "UTF-8");
      source.copy(parsers().createXMLEventReader(second), rewriter, out);
      out.flush();
      if (!rewriter.sized()) {
        throw BadInputException.of(
            file, "the SVG has no size; give it a viewBox, or export it as PNG");
      }
    } catch (BadInputException e) {
      throw e;
    } catch (XMLStreamException | IOException | RuntimeException e) {
      throw BadInputException.of(file, "the SVG is truncated or damaged", e);
    }
    source.require(!source.uses.exceed(MOST_ELEMENTS), MOST_ELEMENTS + " elements, with repeats");
    return copy.toByteArray();
  }

  /** Illustrator declares entities of its own, so those inside the file are expanded. */
  private static XMLInputFactory parsers() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    factory.setProperty("http://java.sun.com/xml/stream/properties/ignore-external-dtd", true);
    factory.setProperty("jdk.xml.totalEntitySizeLimit", Long.toString(MOST_CHARACTERS));
    return factory;
  }

  private Reader open() throws IOException {
    return new ProxyReader(PackedFile.of(file, List.of(".svg")).openText()) {
      private long characters;

      @Override
      protected void afterRead(int count) {
        characters += count;
        require(characters <= MOST_CHARACTERS, (MOST_CHARACTERS >> 20) + " MB of text");
      }
    };
  }

  private void countStyling(long steps) {
    styling += steps;
    if (styling > MOST_STYLING) {
      throw BadInputException.of(
          file, "the SVG's styles are past the limit of work; export it as PNG");
    }
  }

  /** A sheet may follow the elements that it styles, so they are read first. */
  private List<String> sheets(XMLEventReader in) throws XMLStreamException {
    List<String> sheets = new ArrayList<>();
    int elements = 0;
    int depth = 0;
    while (in.hasNext()) {
      XMLEvent event = in.nextEvent();
      if (event.isStartElement()) {
        require(++elements <= MOST_ELEMENTS, MOST_ELEMENTS + " elements");
        if (event.asStartElement().getName().getLocalPart().equals("style")) {
          StringBuilder sheet = new StringBuilder();
          while (!in.peek().isStartElement() && !in.peek().isEndElement()) {
            XMLEvent part = in.nextEvent();
            sheet.append(part.isCharacters() ? part.asCharacters().getData() : "");
          }
          sheets.add(sheet.toString());
        }
        require(++depth <= DEEPEST, DEEPEST + " levels of elements");
      } else if (event.isEndElement()) {
        depth--;
      }
    }
    return sheets;
  }

  private void copy(XMLEventReader in, SvgRewriter rewriter, XMLEventWriter out)
      throws XMLStreamException, IOException {
    int depth = 0;
    // The depths of the outermost open elements that are left out and hidden; 0 for none.
    int leftOut = 0;
    int hidden = 0;
    while (in.hasNext()) {
      XMLEvent event = in.nextEvent();
      if (event.isStartElement()) {
        depth++;
        StartElement element = rewriter.start(event.asStartElement());
        event = element;
        boolean use = element.getName().getLocalPart().equals("use");
        uses.start(attributes(element, "id"), use ? attributes(element, "href") : List.of());
        hidden = hidden == 0 && isHidden(element) ? depth : hidden;
        leftOut = leftOut == 0 && !keeps(element, hidden > 0) ? depth : leftOut;
      }
      boolean content = event.isStartElement() || event.isEndElement() || event.isCharacters();
      if (content && leftOut == 0) {
        out.add(event);
      }
      if (event.isEndElement()) {
        leftOut = leftOut == depth ? 0 : leftOut;
        hidden = hidden == depth ? 0 : hidden;
        depth--;
        uses.end();
        rewriter.end();
      }
    }
  }

  private static boolean isHidden(StartElement element) {
    return attributes(element, "display").contains("none")
        || attributes(element, "style").stream().anyMatch(HIDING_STYLE.asPredicate());
  }

  /** A hidden link, such as the scan that a map was traced from, is simply left out. */
  private boolean keeps(StartElement element, boolean hidden) throws IOException {
    String name = element.getName().getLocalPart();
    if (LEFT_OUT.contains(name)) {
      return false;
    }
    for (String link : name.equals("a") ? List.<String>of() : attributes(element, "href")) {
      Matcher embedded = EMBEDDED.matcher(link);
      if (PICTURES.contains(name) && embedded.lookingAt()) {
        measure(Base64.getMimeDecoder().decode(link.substring(embedded.end())));
      } else if (!link.isEmpty() && !link.startsWith("#")) {
        if (hidden) {
          return false;
        }
        throw BadInputException.of(
            file,
            "its <"
                + name
                + "> links to another file, and none is loaded; embed it as PNG or JPEG, or export the"
                + " drawing as PNG");
      }
    }
    return true;
  }

  private void measure(byte[] picture) throws IOException {
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(picture))) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      if (!readers.hasNext()) {
        throw new IOException("an embedded picture of no known kind");
      }
      ImageReader reader = readers.next();
      try {
        reader.setInput(in);
        embeddedPixels += Math.abs((long) reader.getWidth(0) * reader.getHeight(0));
      } finally {
        reader.dispose();
      }
    }
    require(embeddedPixels <= MOST_EMBEDDED_PIXELS, MOST_EMBEDDED_PIXELS + " embedded pixels");
  }

  /** The values of an attribute in any namespace. */
  private static List<String> attributes(StartElement element, String name) {
    List<String> values = new ArrayList<>();
    for (Iterator<Attribute> all = element.getAttributes(); all.hasNext(); ) {
      Attribute attribute = all.next();
      if (attribute.getName().getLocalPart().equals(name)) {
        values.add(attribute.getValue().strip());
      }
    }
    return values;
  }

  private void require(boolean within, String limit) {
    if (!within) {
      throw BadInputException.of(
          file, "the SVG is past the limit of " + limit + "; export it as PNG");
    }
  }
}
