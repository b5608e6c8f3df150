package org.mapremix.jobs.order;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;

/**
 * What a command, a job or a program asks to have made. It is stored as JSON, whose {@code type}
 * carries the form's version.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
  @JsonSubTypes.Type(value = MapOrder.class, name = "map/1"),
  @JsonSubTypes.Type(value = DreamOrder.class, name = "dream/1"),
  @JsonSubTypes.Type(value = RemixOrder.class, name = "remix/1"),
  @JsonSubTypes.Type(value = RepaintOrder.class, name = "repaint/1"),
  @JsonSubTypes.Type(value = ExtendOrder.class, name = "extend/1"),
  @JsonSubTypes.Type(value = ZoomOrder.class, name = "zoom/1"),
  @JsonSubTypes.Type(value = RegionOrder.class, name = "region/1"),
  @JsonSubTypes.Type(value = StyleOrder.class, name = "style/1")
})
public sealed interface Order
    permits MapOrder, DreamOrder, RemixOrder, VersionOrder, RegionOrder, StyleOrder {
  /**
   * Throws a {@code BadInputException} that names an option which is out of range. It opens no
   * file, so the server calls it before it queues a job.
   */
  void check();

  /** All that it names which may be a file or a folder. Its output must not replace those. */
  List<String> files();
}
