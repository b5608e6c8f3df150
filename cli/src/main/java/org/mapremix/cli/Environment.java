package org.mapremix.cli;

import java.util.Locale;
import java.util.Optional;
import picocli.CommandLine.IDefaultValueProvider;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Lets {@code MAPREMIX_MAX_SIZE} stand for {@code --max-size}, and likewise for every option. */
final class Environment implements IDefaultValueProvider {
  /** A blank variable counts as unset. */
  static Optional<String> get(String name) {
    return Optional.ofNullable(System.getenv("MAPREMIX_" + name))
        .map(String::strip)
        .filter(value -> !value.isEmpty());
  }

  @Override
  public String defaultValue(ArgSpec argument) {
    return argument instanceof OptionSpec option && !option.usageHelp()
        ? get(option.longestName().substring(2).replace('-', '_').toUpperCase(Locale.ROOT))
            .orElse(null)
        : null;
  }
}
