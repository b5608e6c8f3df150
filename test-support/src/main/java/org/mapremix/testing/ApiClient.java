package org.mapremix.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Calls a running mapremix server as a user would. */
public final class ApiClient {
  private static final JsonMapper JSON = new JsonMapper();
  private static final String BOUNDARY = "7c1f0a9e5b3d4e62";

  /** A file in a form. */
  public record Upload(String name, byte[] content) {
    public static Upload of(Path file) throws IOException {
      return new Upload(file.getFileName().toString(), Files.readAllBytes(file));
    }
  }

  /** A response. */
  public record Answer(int status, HttpHeaders headers, byte[] body) {
    public String text() {
      return new String(body, StandardCharsets.UTF_8);
    }

    public String header(String name) {
      return headers.firstValue(name).orElse("");
    }

    /** This answer, which must have the status. */
    public Answer expect(int expected) {
      if (status != expected) {
        throw new AssertionError("expected " + expected + " but got " + status + ": " + text());
      }
      return this;
    }

    public JsonNode json() {
      try {
        return JSON.readTree(body);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    /** The id of the job that the request must have started. */
    public String accepted() {
      return expect(202).json().path("id").asText();
    }
  }

  private final HttpClient http;
  private final URI base;
  private final Map<String, String> headers;

  public ApiClient(int port) {
    this(
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build(),
        URI.create("http://127.0.0.1:" + port),
        Map.of());
  }

  private ApiClient(HttpClient http, URI base, Map<String, String> headers) {
    this.http = http;
    this.base = base;
    this.headers = headers;
  }

  /** A client that sends one more header. */
  public ApiClient with(String header, String value) {
    Map<String, String> more = new HashMap<>(headers);
    more.put(header, value);
    return new ApiClient(http, base, more);
  }

  public Answer get(String path) {
    return send("GET", path, HttpRequest.BodyPublishers.noBody());
  }

  /** What a GET must answer with status 200. */
  public JsonNode json(String path) {
    return get(path).expect(200).json();
  }

  public Answer delete(String path) {
    return send("DELETE", path, HttpRequest.BodyPublishers.noBody());
  }

  public Answer postJson(String path, Map<String, ?> body) {
    return with("Content-Type", "application/json")
        .send("POST", path, HttpRequest.BodyPublishers.ofString(JSON.valueToTree(body).toString()));
  }

  /** Posts a multipart form of names and values in turn. A value is text or an {@link Upload}. */
  public Answer postForm(String path, Object... fields) {
    return forms().send("POST", path, HttpRequest.BodyPublishers.ofByteArray(form(fields)));
  }

  /** The same, in chunks, with no length stated. */
  public Answer streamForm(String path, Object... fields) {
    return forms()
        .send(
            "POST",
            path,
            HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(form(fields))));
  }

  public JsonNode job(String id) {
    return json("/api/jobs/" + id);
  }

  /** Waits for a job to end, and returns it. */
  public JsonNode ended(String id) {
    Daemon.until(
        "the end of job " + id, () -> !job(id).path("status").asText().matches("queued|running"));
    return job(id);
  }

  /** Waits for a job, which must end done, and returns its id. */
  public String done(String id) {
    JsonNode job = ended(id);
    if (!job.path("status").asText().equals("done")) {
      throw new AssertionError("not done: " + job);
    }
    return id;
  }

  public Answer send(String method, String path, HttpRequest.BodyPublisher body) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(base.resolve(path)).timeout(Daemon.PATIENCE).method(method, body);
    headers.forEach(request::header);
    try {
      HttpResponse<byte[]> response =
          http.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
      return new Answer(response.statusCode(), response.headers(), response.body());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  private ApiClient forms() {
    return with("Content-Type", "multipart/form-data; boundary=" + BOUNDARY);
  }

  private static byte[] form(Object... fields) {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    for (int i = 0; i < fields.length; i += 2) {
      Object value = fields[i + 1];
      String file = value instanceof Upload upload ? "; filename=\"" + upload.name + "\"" : "";
      body.writeBytes(
          bytes(
              "--"
                  + BOUNDARY
                  + "\r\nContent-Disposition: form-data; name=\""
                  + fields[i]
                  + "\""
                  + file
                  + "\r\n\r\n"));
      body.writeBytes(
          value instanceof Upload upload ? upload.content : bytes(String.valueOf(value)));
      body.writeBytes(bytes("\r\n"));
    }
    body.writeBytes(bytes("--" + BOUNDARY + "--\r\n"));
    return body.toByteArray();
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
