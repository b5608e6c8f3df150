package org.mapremix.api;

import static org.eclipse.jetty.util.StringUtil.sanitizeXmlString;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.mapremix.core.grid.Grid;
import org.mapremix.jobs.DataFolder;
import org.mapremix.jobs.Job;
import org.mapremix.jobs.Kind;

/**
 * What a chat or a social site shows of a link. They run no scripts, so the server has to say it.
 *
 * @param picture a path on this server
 */
record PreviewCard(String title, String description, Optional<String> picture) {
  static final PreviewCard SITE =
      new PreviewCard(
          "mapremix",
          "Turns a rough sketch into a whole map, with rivers, roads and towns.",
          Optional.empty());

  private static final MathContext FIGURES = new MathContext(3);

  static PreviewCard of(Job job, Catalogue.Description map) {
    Grid grid = map.grid();
    String description =
        (job.kind() == Kind.REGION ? "A real place of " : "A map of ")
            + kilometres(grid.width() * grid.cell())
            + " × "
            + kilometres(grid.height() * grid.cell())
            + " km"
            + map.style().map(style -> " in the style " + style).orElse("")
            + ".";
    return new PreviewCard(
        job.name(), description, Optional.of(Views.url(job) + "/files/" + DataFolder.THUMBNAIL));
  }

  /** The document's title, and its Open Graph tags. */
  String html(String origin, String path) {
    return "<title>"
        + sanitizeXmlString(equals(SITE) ? title : title + " · " + SITE.title)
        + "</title>"
        + meta("name", "description", description)
        + meta("property", "og:type", "website")
        + meta("property", "og:site_name", SITE.title)
        + meta("property", "og:title", title)
        + meta("property", "og:description", description)
        + meta("property", "og:url", origin + path)
        + picture.map(file -> meta("property", "og:image", origin + file)).orElse("")
        + meta("name", "twitter:card", picture.isPresent() ? "summary_large_image" : "summary");
  }

  private static String meta(String attribute, String key, String content) {
    return "\n    <meta %s=\"%s\" content=\"%s\" />"
        .formatted(attribute, key, sanitizeXmlString(content));
  }

  private static String kilometres(double metres) {
    return BigDecimal.valueOf(metres / 1000).round(FIGURES).stripTrailingZeros().toPlainString();
  }
}
