package org.mapremix.generator.nn;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.mapremix.core.BadInputException;

/**
 * Where the networks run, and why.
 *
 * @param devicePath whether they run as on a GPU, which they can on the processor too
 * @param findings what was looked for on the way, and what was found
 */
record Choice(
    boolean cuda, boolean cudnn, boolean devicePath, String reason, Map<String, String> findings) {
  private static final String DEVICE = "MAPREMIX_DEVICE";
  private static final String CUDNN = "MAPREMIX_CUDNN";

  /**
   * @param cpuFirst whether ND4J's own variables rank the processor above CUDA
   * @throws BadInputException if a setting is unknown, or demands a GPU that cannot be used
   */
  static Choice of(Map<String, String> environment, boolean cpuFirst, Cuda.Bindings bindings) {
    String device = setting(environment, DEVICE, List.of("auto", "cpu", "cuda", "cpu-as-gpu"));
    boolean cudnn = setting(environment, CUDNN, List.of("auto", "off")).equals("auto");
    if (device.startsWith("cpu")) {
      return new Choice(
          false, false, device.equals("cpu-as-gpu"), DEVICE + " is " + device, Map.of());
    }
    Choice choice =
        cpuFirst
            ? new Choice(
                false, false, false, "BACKEND_PRIORITY_CPU is above BACKEND_PRIORITY_GPU", Map.of())
            : of(new Cuda(bindings, cudnn));
    if (device.equals("cuda") && !choice.cuda) {
      throw new BadInputException(DEVICE + " is cuda, but " + choice.reason);
    }
    return choice;
  }

  private static Choice of(Cuda found) {
    boolean usable = found.missing().isEmpty();
    return new Choice(
        usable,
        usable && found.usesCudnn(),
        usable,
        found.missing().orElse("a GPU and CUDA's libraries were found"),
        new LinkedHashMap<>(found.findings()));
  }

  /** The first value is the default. */
  private static String setting(Map<String, String> environment, String name, List<String> values) {
    String value = environment.getOrDefault(name, "").strip().toLowerCase(Locale.ROOT);
    if (!value.isEmpty() && !values.contains(value)) {
      throw new BadInputException(
          name + " must be one of " + String.join(", ", values) + ", not '" + value + "'");
    }
    return value.isEmpty() ? values.get(0) : value;
  }
}
