package org.mapremix.worker;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.nio.file.Files;
import org.mapremix.core.BadInputException;
import org.mapremix.generator.Frame;
import org.mapremix.generator.Recipe;
import org.mapremix.generator.style.Style;
import org.mapremix.generator.style.Styles;
import org.mapremix.jobs.DataFolder;
import org.mapremix.jobs.Kind;
import org.mapremix.jobs.order.Choices;
import org.mapremix.jobs.order.MapOrder;
import org.mapremix.jobs.order.StyleChoice;
import org.mapremix.jobs.storage.Loan;

/** The styles that a service's orders name, kept loaded, and the options made with them. */
public final class Orders {
  /** Cells on the longer side of a preview. */
  public static final int PREVIEW_SIZE = 192;

  private static final int MOST_LOADED_STYLES = 16;

  private final DataFolder data;
  private final Cache<StyleChoice, Style> loaded =
      Caffeine.newBuilder().maximumSize(MOST_LOADED_STYLES).build();

  public Orders(DataFolder data) {
    this.data = data;
  }

  /** A style, which then stays loaded. */
  public Style style(StyleChoice choice) {
    return loaded.get(choice, this::load);
  }

  public Recipe recipe(Choices choices) {
    return Options.recipe(choices, style(choices.style()), JobInputs::builtInModel);
  }

  /** For a preview, the same stretch of land in fewer, larger cells. */
  public static Frame frame(MapOrder order) {
    return Options.frame(order);
  }

  static String styleFile(String name) {
    return StyleChoice.named(name).safeName() + Styles.EXTENSION;
  }

  private Style load(StyleChoice choice) {
    if (choice.job().isEmpty()) {
      return Styles.builtIn(choice.name());
    }
    String file = styleFile(choice.name());
    try (Loan style =
        data.storage()
            .borrow(DataFolder.resultOf(Kind.TRAINING, choice.job().get()), file::equals)) {
      if (!Files.exists(style.folder())) {
        throw new BadInputException("the style " + choice.name() + " has been deleted");
      }
      return Style.read(style.file(file));
    }
  }
}
