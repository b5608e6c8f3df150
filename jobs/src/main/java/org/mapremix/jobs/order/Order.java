package org.mapremix.jobs.order;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;

/** What a job is to make. It is stored as JSON, whose {@code type} carries the form's version. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
  @JsonSubTypes.Type(value = MapOrder.class, name = "map/1"),
  @JsonSubTypes.Type(value = DreamOrder.class, name = "dream/1"),
  @JsonSubTypes.Type(value = RemixOrder.class, name = "remix/1"),
  @JsonSubTypes.Type(value = RegionOrder.class, name = "region/1"),
  @JsonSubTypes.Type(value = StyleOrder.class, name = "style/1")
})
public sealed interface Order permits MapOrder, DreamOrder, RemixOrder, RegionOrder, StyleOrder {}
