package org.mapremix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.mapremix.testing.Prerequisites;
import org.mapremix.testing.Tools;

/** Runs the page's Playwright suite, in web/tests, against a server of this build. */
class BrowserTest {
  @Test
  void thePageWorksInChromium() {
    Prerequisites.tool("npm");
    Prerequisites.tool("chromium");

    String report =
        Tools.run(
            "env",
            "JAVA_HOME=" + System.getProperty("java.home"),
            "MAPREMIX_TEST_CLASSPATH=" + System.getProperty("java.class.path"),
            "bash",
            Path.of(System.getProperty("mapremix.home"), "web", "page.sh"),
            "test");

    System.out.println(report);
    Prerequisites.require(!report.contains("cannot test the web page"), report);
    assertThat(report).containsPattern("\\d+ passed");
  }
}
