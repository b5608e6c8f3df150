package org.mapremix.generator.names;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Place;
import org.mapremix.core.feature.PlaceKind;

/**
 * Invents the names of one map. No two share their proper word, and none is a real name that the
 * model learned from.
 */
@Internal
public final class Namer {
  /** A kind borrows from its relatives until it has this many words, and this many forms. */
  private static final int ENOUGH_WORDS = 300;

  private static final int ENOUGH_FORMS = 8;

  /** What a borrowed word counts for beside one of the kind's own. */
  private static final double BORROWED = 0.5;

  /**
   * Letters of context that a word must respect. A small model runs out of new words at one, and
   * goes on to the next.
   */
  private static final int[] CONTEXTS = {3, 2, 1, 0};

  private static final int TRIES = 100;

  private static final Pattern UNWANTED =
      Pattern.compile(
          "(.{3,}).*\\1|(..)\\2\\2|(.)\\3\\3|fuck|shit|cunt|nigg|neger|fagg|whore|slut|nazi|hitler|porn|penis"
              + "|arsch|fick|kurw|chuj|puta|mierd|merd");

  /** What one kind of place is named from. */
  private record Voice(
      LetterChain chain, List<Form> forms, int shortest, int longest, int cluster) {}

  private final NameModel model;
  private final Map<PlaceKind, Voice> voices = new EnumMap<>(PlaceKind.class);
  private final Set<String> taken = new HashSet<>();

  /** {@code used} are names that the map has already. */
  public Namer(NameModel model, Collection<String> used) {
    this.model = model;
    used.stream().flatMap(NameSurvey::foldedWords).forEach(taken::add);
  }

  /** Empty if the model's few letters give no more new words. */
  public Optional<String> name(PlaceKind kind, SplittableRandom random) {
    Voice voice = voices.computeIfAbsent(kind.family(), this::voice);
    for (int context : CONTEXTS) {
      for (int i = 0; i < TRIES; i++) {
        Form form =
            context == 0 && i > TRIES / 2
                ? Form.ANY
                : voice.forms().get(random.nextInt(voice.forms().size()));
        Optional<String> name =
            voice
                .chain()
                .word(
                    form.ending(),
                    context,
                    voice.longest() + (context == 0 ? 1 + 3 * i / TRIES : 0),
                    random)
                .filter(word -> form.suits(word) && isSayable(word, voice))
                .filter(word -> !model.isReal(word) && !model.isReal(form.around(word)))
                .filter(word -> taken.add(Spelling.fold(word)))
                .map(word -> Place.tidy(form.around(word)))
                .filter(whole -> whole.length() <= Place.LONGEST_NAME);
        if (name.isPresent()) {
          return name;
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isSayable(String word, Voice voice) {
    int cluster = Spelling.cluster(word);
    return Spelling.length(word) >= voice.shortest()
        && Character.isLetter(word.codePointAt(0))
        && cluster <= voice.cluster()
        && !UNWANTED.matcher(Spelling.fold(word)).find();
  }

  /** The family itself, and then those that it borrows from, the nearest first. */
  private static List<PlaceKind> relatives(PlaceKind family) {
    List<PlaceKind> nearest =
        switch (family) {
          case LAKE -> List.of(family, PlaceKind.RIVER);
          case RIVER -> List.of(family, PlaceKind.LAKE);
          case BAY -> List.of(family, PlaceKind.ISLAND);
          case ISLAND -> List.of(family, PlaceKind.BAY);
          default -> List.of(family);
        };
    return Stream.of(nearest, List.of(PlaceKind.VILLAGE), List.of(PlaceKind.values()))
        .flatMap(List::stream)
        .map(PlaceKind::family)
        .distinct()
        .toList();
  }

  private Voice voice(PlaceKind family) {
    LetterChain chain = new LetterChain();
    List<Form> forms = new ArrayList<>();
    List<NameModel.Sound> heard = new ArrayList<>();
    for (PlaceKind relative : relatives(family)) {
      boolean own = relative == family;
      boolean wantsWords = heard.stream().mapToInt(NameModel.Sound::words).sum() < ENOUGH_WORDS;
      boolean wantsForms =
          forms.size() < ENOUGH_FORMS && soundsOf(family).stream().noneMatch(NameModel.Sound::told);
      for (NameModel.Sound sound : soundsOf(relative)) {
        if (wantsWords && sound.words() > 0) {
          chain.add(sound.grams(), own ? 1 : BORROWED);
          heard.add(sound);
        }
        if (own || wantsForms) {
          // "Lake" is no name for a river.
          sound.forms().stream().filter(form -> own || form.bare()).forEach(forms::add);
        }
      }
    }
    NameModel.Sound main = Collections.max(heard, Comparator.comparingInt(NameModel.Sound::words));
    return new Voice(
        chain,
        forms.isEmpty() ? List.of(Form.ANY) : forms,
        main.shortest(),
        main.longest(),
        main.cluster());
  }

  private List<NameModel.Sound> soundsOf(PlaceKind family) {
    return model.kinds().entrySet().stream()
        .filter(kind -> kind.getKey().family() == family)
        .map(Map.Entry::getValue)
        .toList();
  }
}
