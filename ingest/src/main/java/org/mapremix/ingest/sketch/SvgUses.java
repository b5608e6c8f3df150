package org.mapremix.ingest.sketch;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Counts the elements of an SVG as they are drawn: again for each {@code use} of them. */
final class SvgUses {
  /** An element and all within it, as places in the order of the file. */
  private static final class Span {
    private final int first;
    private int end;

    Span(int first) {
      this.first = first;
    }
  }

  private final List<List<String>> links = new ArrayList<>();
  private final Map<String, Span> byLink = new HashMap<>();
  private final Deque<Span> open = new ArrayDeque<>();

  /**
   * @param ids the element's own
   * @param used what it repeats, as {@code #id}
   */
  void start(List<String> ids, List<String> used) {
    Span span = new Span(links.size());
    open.push(span);
    links.add(used);
    ids.forEach(id -> byLink.put("#" + id, span));
  }

  void end() {
    open.pop().end = links.size();
  }

  /** True also where an element uses itself. */
  boolean exceed(int limit) {
    Span whole = new Span(0);
    whole.end = links.size();
    Deque<Span> waiting = new ArrayDeque<>(List.of(whole));
    long count = 0;
    while (!waiting.isEmpty() && count <= limit) {
      Span span = waiting.pop();
      count += span.end - span.first;
      for (List<String> used : links.subList(span.first, span.end)) {
        used.stream().filter(byLink::containsKey).map(byLink::get).forEach(waiting::push);
      }
    }
    return count > limit;
  }
}
