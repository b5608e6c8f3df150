package org.mapremix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DoctorCommandTest {
  @Test
  void saysWhatItFoundAndWhyItChoseTheProcessor() {
    assertThat(Invocation.of("doctor").output())
        .containsPattern("Java +" + Runtime.version().feature())
        .containsPattern("cores +" + Runtime.getRuntime().availableProcessors())
        .containsPattern("back end +cpu")
        .containsPattern("reason +CUDA is not in this build")
        .containsPattern("natives +.*nd4jcpu")
        .containsPattern("trial +right");
  }
}
