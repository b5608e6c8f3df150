package org.mapremix.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class AsideTest {
  @Test
  void theWorkIsDoneOnce() {
    Aside<Integer> count = Aside.start(new AtomicInteger()::incrementAndGet);

    assertThat(count.get()).isEqualTo(1);
    assertThat(count.get()).isEqualTo(1);
  }

  @Test
  void aFailureReachesTheAskerAsItWasThrown() {
    BadInputException failure = new BadInputException("the style is damaged");
    Aside<Integer> work =
        Aside.start(
            () -> {
              throw failure;
            });

    assertThatThrownBy(work::get).isSameAs(failure);
  }
}
