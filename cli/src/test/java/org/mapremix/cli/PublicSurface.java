package org.mapremix.cli;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * What programs can rely on, as lines of text. A change that would break such a program takes a
 * line away, and one that would not only adds lines.
 */
final class PublicSurface {
  private static final Pattern VARIABLE =
      Pattern.compile(
          "Environment\\.get\\(\"(\\w+)\"|_VARIABLE = \"(\\w+)\"|\\$\\{(MAPREMIX_\\w+|JAVA_HOME):");

  private PublicSurface() {}

  /** Freezes a release: takes its checkout, and the folder for the lists. */
  public static void main(String[] arguments) throws IOException {
    Files.write(Path.of(arguments[1], "classes.txt"), classes());
    Files.write(Path.of(arguments[1], "commands.txt"), commands());
    Files.write(Path.of(arguments[1], "variables.txt"), variables(Path.of(arguments[0])));
  }

  /** Public types and their members, but for what is marked {@code Internal}. */
  static NavigableSet<String> classes() {
    return new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.mapremix")
            .stream()
            .filter(type -> !type.getName().matches("org.mapremix.testing.*|.*package-info"))
            .map(JavaClass::reflect)
            .filter(PublicSurface::isOffered)
            .flatMap(type -> facts(type).map(fact -> type.getName() + " " + fact))
            .map(
                line ->
                    line.replaceAll("\\borg\\.mapremix\\.|\\bjava\\.(lang|util)\\.(?=[A-Z])", ""))
            .collect(Collectors.toCollection(TreeSet::new));
  }

  private static boolean isOffered(Class<?> type) {
    return type == null
        || (Modifier.isPublic(type.getModifiers())
            && !isInternal(type)
            && isOffered(type.getEnclosingClass()));
  }

  private static boolean isInternal(AnnotatedElement element) {
    return Arrays.stream(element.getAnnotations())
        .anyMatch(mark -> mark.annotationType().getName().equals("org.mapremix.core.Internal"));
  }

  private static Stream<String> facts(Class<?> type) {
    boolean open = !Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !type.isEnum();
    // One line holds all that an implementation must supply, so that adding to it shows too.
    String duties =
        Arrays.stream(type.getMethods())
            .filter(method -> Modifier.isAbstract(method.getModifiers()))
            .map(Method::getName)
            .sorted()
            .collect(Collectors.joining(", ", "can be implemented with [", "]"));
    return Stream.of(
            Stream.of(type.isInterface() ? "is an interface" : "is a class"),
            Stream.of(duties).filter(line -> open),
            Stream.concat(
                    Stream.ofNullable(type.getGenericSuperclass()),
                    Arrays.stream(type.getGenericInterfaces()))
                .filter(parent -> parent != Object.class)
                .map(parent -> "extends " + parent.getTypeName()),
            offered(type.getDeclaredFields())
                .map(
                    field ->
                        kind(field)
                            + field.getName()
                            + ": "
                            + field.getGenericType().getTypeName()),
            offered(type.getDeclaredConstructors())
                .map(constructor -> "new" + signature(constructor)),
            offered(type.getDeclaredMethods())
                .map(
                    method ->
                        kind(method)
                            + method.getName()
                            + signature(method)
                            + ": "
                            + method.getGenericReturnType().getTypeName()))
        .flatMap(some -> some);
  }

  private static <T extends Member & AnnotatedElement> Stream<T> offered(T[] members) {
    return Arrays.stream(members)
        .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
        .filter(member -> !member.isSynthetic() && !isInternal(member));
  }

  private static String kind(Member member) {
    return Modifier.isStatic(member.getModifiers()) ? "static " : "";
  }

  private static String signature(Executable code) {
    return "("
        + names(code.getGenericParameterTypes())
        + (code.isVarArgs() ? "...)" : ")")
        + (code.getExceptionTypes().length > 0 ? " throws " + names(code.getExceptionTypes()) : "");
  }

  private static String names(Type[] types) {
    return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }

  /** Each command, what it cannot do without, and its flags with the values that they take. */
  static NavigableSet<String> commands() {
    NavigableSet<String> lines = new TreeSet<>();
    for (CommandSpec command : listedCommands().toList()) {
      lines.add(
          command.name()
              + " needs "
              + command.options().stream()
                  .filter(option -> option.required() && option.group() == null)
                  .map(OptionSpec::longestName)
                  .sorted()
                  .toList());
      command
          .positionalParameters()
          .forEach(
              word -> lines.add(command.name() + " " + word.paramLabel() + " " + word.arity()));
      for (OptionSpec option : command.options()) {
        for (String name : option.names()) {
          String flag = command.name() + " " + name + " ";
          lines.add(flag + option.arity() + (option.isMultiValue() ? " repeated" : ""));
          choices(option).forEach(choice -> lines.add(flag + "takes " + choice));
        }
      }
    }
    return lines;
  }

  private static Stream<String> choices(ArgSpec option) {
    return Arrays.stream(option.auxiliaryTypes())
        .filter(Class::isEnum)
        .flatMap(type -> Arrays.stream(type.getEnumConstants()))
        .map(choice -> choice.toString().toLowerCase(Locale.ROOT));
  }

  /** Those that stand for flags, and those that the commands and the launchers read by name. */
  static NavigableSet<String> variables(Path checkout) {
    NavigableSet<String> names = new TreeSet<>();
    listedCommands()
        .filter(command -> command.defaultValueProvider() instanceof Environment)
        .forEach(
            command ->
                command.options().stream()
                    .filter(option -> !option.usageHelp())
                    .map(option -> option.longestName().substring(2).replace('-', '_'))
                    .forEach(
                        name ->
                            names.add(
                                "MAPREMIX_"
                                    + name.toUpperCase(Locale.ROOT)
                                    + " for "
                                    + command.name())));
    for (String folder :
        new String[] {"cli/src/main/java", "ingest/src/main/java", "distribution/src/bin"}) {
      try (Stream<Path> files = Files.walk(checkout.resolve(folder))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          VARIABLE
              .matcher(Files.readString(file))
              .results()
              .map(
                  found ->
                      found.group(1) != null
                          ? "MAPREMIX_" + found.group(1)
                          : found.group(found.group(2) != null ? 2 : 3))
              .forEach(names::add);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return names;
  }

  private static Stream<CommandSpec> listedCommands() {
    return Main.commandLine().getSubcommands().values().stream()
        .map(command -> command.getCommandSpec())
        .filter(command -> !command.usageMessage().hidden());
  }
}
