package org.mapremix.ingest.sketch;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLEventFactory;
import javax.xml.stream.events.StartElement;

/**
 * Restates the elements of an SVG, one after another, in the part of the format that JSVG knows.
 */
final class SvgRewriter {
  private static final Set<String> COLOURS =
      Set.of("fill", "stroke", "color", "stop-color", "flood-color");
  private static final Set<String> NO_CHOICE =
      Set.of("title", "desc", "metadata", "defs", "style", "foreignObject");
  private static final Pattern GAP = Pattern.compile("[\\s,]+");
  private static final QName STYLE = new QName("style");
  private static final QName WIDTH = new QName("width");
  private static final QName HEIGHT = new QName("height");

  private final XMLEventFactory events = XMLEventFactory.newDefaultFactory();
  private final CssValues values = new CssValues();
  private final SvgStyles styles;

  /** What each open element is called in selectors. */
  private final List<Set<String>> path = new ArrayList<>();

  /** The depths of the open switches that have chosen a child. */
  private final BitSet chosen = new BitSet();

  private boolean sized;

  /** For {@code effort}, see {@link SvgStyles}. */
  SvgRewriter(List<String> sheets, LongConsumer effort) {
    styles = new SvgStyles(values, effort);
    sheets.forEach(styles::addSheet);
  }

  /** Whether the root said how large the page is. JSVG would else cut it off at 300 by 150. */
  boolean sized() {
    return sized;
  }

  StartElement start(StartElement element) {
    Map<QName, String> attributes = new LinkedHashMap<>();
    element
        .getAttributes()
        .forEachRemaining(each -> attributes.put(each.getName(), each.getValue()));
    QName name = element.getName();
    if (path.isEmpty()) {
      size(attributes);
    }
    boolean passedOver = isPassedOver(name.getLocalPart(), attributes);
    path.add(names(name.getLocalPart(), attributes));
    String style = styles.styleOf(path, attributes.getOrDefault(STYLE, ""));
    attributes.put(STYLE, passedOver ? "display:none" : style);
    attributes.remove(STYLE, "");
    for (String colour : COLOURS) {
      attributes.computeIfPresent(
          new QName(colour), (key, value) -> values.plain(value).orElse(null));
    }
    return events.createStartElement(
        name.getPrefix(),
        name.getNamespaceURI(),
        name.getLocalPart().equals("switch") ? "g" : name.getLocalPart(),
        attributes.entrySet().stream()
            .map(each -> events.createAttribute(each.getKey(), each.getValue()))
            .iterator(),
        element.getNamespaces());
  }

  void end() {
    chosen.clear(path.size());
    path.remove(path.size() - 1);
  }

  /** JSVG takes 100 % for 100 pixels, and does not infer one side from the other. */
  private void size(Map<QName, String> root) {
    sized = isLength(root.get(WIDTH)) && isLength(root.get(HEIGHT));
    String[] box = GAP.split(root.getOrDefault(new QName("viewBox"), "").strip(), -1);
    if (!sized && box.length == 4) {
      root.put(WIDTH, box[2]);
      root.put(HEIGHT, box[3]);
      sized = true;
    }
  }

  private static boolean isLength(String side) {
    return side != null && !side.contains("%") && !side.contains("auto");
  }

  /** A switch shows its first child that needs no extension. Illustrator puts all in one. */
  private boolean isPassedOver(String tag, Map<QName, String> attributes) {
    int depth = path.size();
    if (depth == 0 || !path.get(depth - 1).contains("switch") || NO_CHOICE.contains(tag)) {
      return false;
    }
    if (chosen.get(depth) || attributes.containsKey(new QName("requiredExtensions"))) {
      return true;
    }
    chosen.set(depth);
    return false;
  }

  private static Set<String> names(String tag, Map<QName, String> attributes) {
    Set<String> names = new HashSet<>(List.of("*", tag));
    names.add("#" + attributes.getOrDefault(new QName("id"), ""));
    GAP.splitAsStream(attributes.getOrDefault(new QName("class"), ""))
        .forEach(name -> names.add("." + name));
    return names;
  }
}
