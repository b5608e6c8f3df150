package org.mapremix.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.javalin.Javalin;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapremix.testing.ApiClient;

class PageRoutesTest {
  private static final PreviewCard CARD =
      new PreviewCard("\"></title><b>Île $1", "A map.", Optional.of("/small.jpg"));

  private Javalin server;

  @AfterEach
  void stop() {
    server.stop();
  }

  @ParameterizedTest
  @ValueSource(strings = {"/", "/gallery?style=hills", "/maps/an-id", "/regions", "/regions/an-id"})
  void everyViewIsTheOneDocument(String path) {
    ApiClient.Answer page = serve("/page").get(path).expect(200);

    assertThat(page.text()).contains("A page");
    assertThat(page.header("Content-Type")).startsWith("text/html");
    assertThat(page.header("Cache-Control")).isEqualTo("no-cache");
    assertThat(page.header("Content-Security-Policy"))
        .startsWith("default-src 'self';")
        .doesNotContain("unsafe");
  }

  @Test
  void aMapHasAPreviewCardInWhichItsNameIsText() {
    String page = serve("/page").get("/maps/named").expect(200).text();

    assertThat(page)
        .contains("\"og:title\" content=\"&quot;&gt;&lt;/title&gt;&lt;b&gt;Île $1\"")
        .contains("\"og:image\" content=\"http://127.0.0.1:" + server.port() + "/small.jpg\"")
        .containsOnlyOnce("</title>")
        .doesNotContain("<b>");
  }

  @Test
  void anUnknownAddressGetsThePageUnlessItIsTheApis() {
    ApiClient client = serve("/page");

    assertThat(client.get("/no/such/view").expect(404).text()).contains("A page");
    assertThat(client.get("/api/nothing").expect(404).json().path("status").asInt()).isEqualTo(404);
    assertThat(client.delete("/nothing").expect(404).header("Content-Type")).contains("problem");
  }

  @Test
  void assetsAreKeptForGood() {
    ApiClient.Answer sheet = serve("/page").get("/assets/page-a1B2.css").expect(200);

    assertThat(sheet.text()).contains("margin");
    assertThat(sheet.header("Content-Type")).startsWith("text/css");
    assertThat(sheet.header("Cache-Control")).contains("immutable");
  }

  @ParameterizedTest
  @ValueSource(strings = {"missing.css", "..%2Fassets%2Fpage-a1B2.css", "page"})
  void nothingElseIsAnAsset(String name) {
    ApiClient.Answer refusal = serve("/page").get("/assets/" + name);

    assertThat(refusal.status()).isBetween(400, 404);
    assertThat(refusal.text()).doesNotContain("margin");
  }

  @Test
  void aPageThatWasNotBuiltSaysHowToBuildIt() {
    assertThat(serve("/nowhere").get("/").expect(404).text())
        .contains("has not been built", "Node.js", "/api/openapi.json");
  }

  private ApiClient serve(String root) {
    server =
        Javalin.create(
                config -> {
                  config.startup.showJavalinBanner = false;
                  config.routes.exception(Problem.class, Problem::send);
                  new PageRoutes(
                          root, (kind, id) -> Optional.of(CARD).filter(card -> id.equals("named")))
                      .addTo(config.routes);
                })
            .start("127.0.0.1", 0);
    return new ApiClient(server.port());
  }
}
