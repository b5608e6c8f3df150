package org.mapremix.generator.nn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mapremix.core.BadInputException;

class ChoiceTest {
  /** A machine with one GPU and CUDA 11.6, but for the libraries that it lacks. */
  private record Machine(int major, int minor, Set<String> lacks, List<String> loaded)
      implements Cuda.Bindings {
    static Machine lacking(String... lacks) {
      return new Machine(8, 6, Set.of(lacks), new ArrayList<>());
    }

    @Override
    public boolean hasKernels(String extension) {
      return !lacks.contains("build" + extension);
    }

    @Override
    public int ask(String library, String function, Integer... arguments) throws Cuda.Failure {
      need(library);
      return switch (function) {
        case "cudaGetDeviceCount" -> lacks.contains("device") ? 0 : 1;
        case "cudaDeviceGetAttribute" -> arguments[1] == 75 ? major : minor;
        case "cudaRuntimeGetVersion", "cudaDriverGetVersion" -> 11060;
        default -> 8;
      };
    }

    @Override
    public void loadKernels(String extension) throws Cuda.Failure {
      need("kernels");
      loaded.add(extension);
    }

    private void need(String library) throws Cuda.Failure {
      if (lacks.contains(library)) {
        throw new Cuda.Failure("no " + library, null);
      }
    }
  }

  @Test
  void aGpuIsUsedWithCudnn() {
    Machine machine = Machine.lacking();

    Choice choice = Choice.of(Map.of(), false, machine);

    assertThat(List.of(choice.cuda(), choice.cudnn(), choice.devicePath())).containsOnly(true);
    assertThat(machine.loaded).containsExactly("-cudnn");
    assertThat(choice.findings())
        .containsEntry("CUDA runtime", "11.6, on a driver for CUDA 11.6")
        .containsEntry("GPUs", "1, of compute capability 8.6");
  }

  @ParameterizedTest
  @CsvSource({"cudnn, auto", "build-cudnn, auto", "nothing, OFF"})
  void aGpuIsUsedWithoutCudnn(String lacks, String setting) {
    Machine machine = Machine.lacking(lacks);

    Choice choice = Choice.of(Map.of("MAPREMIX_CUDNN", setting), false, machine);

    assertThat(choice.cuda()).isTrue();
    assertThat(choice.cudnn()).isFalse();
    assertThat(machine.loaded).containsExactly("");
  }

  @ParameterizedTest
  @CsvSource({
    "build, -Pcuda",
    "cudart, CUDA runtime: no cudart",
    "device, the driver sees none",
    "cublas, cuBLAS: no cublas",
    "cusolver, cuSOLVER: no cusolver",
    "kernels, no kernels"
  })
  void whatIsMissingIsNamedAndTheProcessorIsUsed(String lacks, String reason) {
    Machine machine = Machine.lacking(lacks);

    Choice choice = Choice.of(Map.of(), false, machine);

    assertThat(List.of(choice.cuda(), choice.cudnn(), choice.devicePath())).containsOnly(false);
    assertThat(choice.reason()).contains(reason);
    assertThat(machine.loaded).isEmpty();
    assertThatThrownBy(() -> Choice.of(Map.of("MAPREMIX_DEVICE", "cuda"), false, machine))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @CsvSource({
    "3, 5, false",
    "3, 7, true",
    "5, 0, true",
    "8, 9, true",
    "9, 0, false",
    "12, 0, false"
  })
  void onlyGpusThatNd4jHasKernelsForAreUsed(int major, int minor, boolean used) {
    Machine machine = new Machine(major, minor, Set.of(), new ArrayList<>());

    assertThat(Choice.of(Map.of(), false, machine).cuda()).isEqualTo(used);
  }

  @ParameterizedTest
  @CsvSource({
    "cpu, false, false, MAPREMIX_DEVICE is cpu",
    "cpu-as-gpu, false, true, MAPREMIX_DEVICE is cpu-as-gpu",
    "'', true, false, BACKEND_PRIORITY_CPU"
  })
  void theProcessorCanBeAskedFor(String device, boolean cpuFirst, boolean devicePath, String why) {
    Machine machine = Machine.lacking();

    Choice choice = Choice.of(Map.of("MAPREMIX_DEVICE", device), cpuFirst, machine);

    assertThat(choice.cuda()).isFalse();
    assertThat(choice.devicePath()).isEqualTo(devicePath);
    assertThat(choice.reason()).startsWith(why);
    assertThat(machine.loaded).isEmpty();
  }

  @Test
  void anUnknownDeviceIsRefused() {
    assertThatThrownBy(() -> Choice.of(Map.of("MAPREMIX_DEVICE", "tpu"), false, Machine.lacking()))
        .isInstanceOf(BadInputException.class)
        .hasMessage("MAPREMIX_DEVICE must be one of auto, cpu, cuda, cpu-as-gpu, not 'tpu'");
  }
}
