openapi: 3.1.0
info:
  title: mapremix
  version: "1"
  description: >-
    Turns sketches and real regions into maps. A POST that starts work answers 202 with a job.
    Refusals are problem details (RFC 9457). Writes need the token where the server has one.
paths:
  /api/maps:
    post:
      summary: Make a map from a sketch. The map has its job's id.
      security: [{}, {token: []}]
      requestBody:
        content:
          multipart/form-data:
            schema: {$ref: "#/components/schemas/MapOrder"}
      responses:
        "202": {$ref: "#/components/responses/Job"}
        default: {$ref: "#/components/responses/Problem"}
    get:
      summary: The gallery of finished maps, newest first.
      parameters:
        - {$ref: "#/components/parameters/style"}
        - {$ref: "#/components/parameters/namePart"}
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/before"}
      responses:
        "200": {$ref: "#/components/responses/Results"}
        default: {$ref: "#/components/responses/Problem"}
  /api/maps/{id}:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      summary: A map, finished or not.
      responses:
        "200": {$ref: "#/components/responses/Result"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      summary: Delete a map and its job. Its edits stay whole, and become those of its own parent.
      security: [{}, {token: []}]
      responses:
        "204": {description: Deleted.}
        default: {$ref: "#/components/responses/Problem"}
    patch:
      summary: Rename a map.
      security: [{}, {token: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Renaming"}
      responses:
        "200": {$ref: "#/components/responses/Result"}
        default: {$ref: "#/components/responses/Problem"}
  /api/maps/{id}/places/{index}:
    parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/place"}]
    patch:
      summary: Rename a place of the map. Its exports and its later versions get the new name.
      security: [{}, {token: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/PlaceName"}
      responses:
        "200": {$ref: "#/components/responses/Place"}
        default: {$ref: "#/components/responses/Problem"}
  /api/maps/{id}/versions:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      summary: The first version of the map and all the finished ones since, oldest first, on one page.
      responses:
        "200": {$ref: "#/components/responses/Results"}
        default: {$ref: "#/components/responses/Problem"}
  /api/maps/{id}/picture:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      summary: A window of the shaded map on its own grid, to paint over.
      parameters:
        - {$ref: "#/components/parameters/left"}
        - {$ref: "#/components/parameters/top"}
        - {$ref: "#/components/parameters/width"}
        - {$ref: "#/components/parameters/height"}
        - {$ref: "#/components/parameters/pixels"}
      responses:
        "200": {description: "The picture, with an ETag.", content: {image/jpeg: {}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/maps/{id}/ground:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      summary: The map's heights in at most 512 samples a side, and what greys stand for on it.
      responses:
        "200": {$ref: "#/components/responses/Ground"}
        default: {$ref: "#/components/responses/Problem"}
  /api/maps/{id}/repaint:
    parameters: [{$ref: "#/components/parameters/id"}]
    post:
      summary: Make a new map with one part of this map or region made anew.
      security: [{}, {token: []}]
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema: {$ref: "#/components/schemas/RepaintOrder"}
      responses:
        "202": {$ref: "#/components/responses/Job"}
        default: {$ref: "#/components/responses/Problem"}
  /api/maps/{id}/extend:
    parameters: [{$ref: "#/components/parameters/id"}]
    post:
      summary: Make a new map with land added to this map or region.
      security: [{}, {token: []}]
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema: {$ref: "#/components/schemas/ExtendOrder"}
      responses:
        "202": {$ref: "#/components/responses/Job"}
        default: {$ref: "#/components/responses/Problem"}
  /api/maps/{id}/zoom:
    parameters: [{$ref: "#/components/parameters/id"}]
    post:
      summary: Make a new map of one window of this map or region, in finer cells.
      security: [{}, {token: []}]
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema: {$ref: "#/components/schemas/ZoomOrder"}
      responses:
        "202": {$ref: "#/components/responses/Job"}
        default: {$ref: "#/components/responses/Problem"}
  /api/maps/{id}/keep:
    parameters: [{$ref: "#/components/parameters/id"}]
    post:
      summary: Keep a finished variant. It joins the gallery and the versions, and does not expire.
      security: [{}, {token: []}]
      responses:
        "200": {$ref: "#/components/responses/Result"}
        default: {$ref: "#/components/responses/Problem"}
  /api/maps/{id}/sketch:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      summary: The sketch as it was uploaded.
      responses:
        "200": {$ref: "#/components/responses/File"}
        default: {$ref: "#/components/responses/Problem"}
  /api/maps/{id}/names:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      summary: The list of names that a new map was ordered with, as it was uploaded.
      responses:
        "200": {$ref: "#/components/responses/File"}
        default: {$ref: "#/components/responses/Problem"}
  /api/maps/{id}/files/{name}:
    parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/file"}]
    get:
      summary: A file of the map folder.
      responses:
        "200": {$ref: "#/components/responses/File"}
        default: {$ref: "#/components/responses/Problem"}
  /api/maps/{id}/sheet.svg:
    parameters:
      - {$ref: "#/components/parameters/id"}
      - {$ref: "#/components/parameters/look"}
      - {$ref: "#/components/parameters/paper"}
      - {$ref: "#/components/parameters/dpi"}
      - {$ref: "#/components/parameters/title"}
    get:
      summary: The map as a sheet to print, in SVG.
      responses:
        "200": {description: The sheet., content: {image/svg+xml: {}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/maps/{id}/sheet.pdf:
    parameters:
      - {$ref: "#/components/parameters/id"}
      - {$ref: "#/components/parameters/look"}
      - {$ref: "#/components/parameters/paper"}
      - {$ref: "#/components/parameters/dpi"}
      - {$ref: "#/components/parameters/title"}
    get:
      summary: The map as a sheet to print, in PDF.
      responses:
        "200": {description: The sheet., content: {application/pdf: {}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/maps/{id}/sheet.png:
    parameters:
      - {$ref: "#/components/parameters/id"}
      - {$ref: "#/components/parameters/look"}
      - {$ref: "#/components/parameters/paper"}
      - {$ref: "#/components/parameters/dpi"}
      - {$ref: "#/components/parameters/title"}
    get:
      summary: The map as a sheet to print, in PNG.
      responses:
        "200": {description: The sheet., content: {image/png: {}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/maps/{id}/exports/{format}:
    parameters:
      - {$ref: "#/components/parameters/id"}
      - {$ref: "#/components/parameters/format"}
      - {$ref: "#/components/parameters/look"}
      - {$ref: "#/components/parameters/paper"}
      - {$ref: "#/components/parameters/dpi"}
      - {$ref: "#/components/parameters/title"}
    get:
      summary: The map for a game engine or another tool, or as a sheet. Only sheets use the query.
      responses:
        "200": {description: A zip with a README.txt., content: {application/zip: {}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/maps/{id}/tiles/{layer}.json:
    parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/layer"}]
    get:
      summary: Describe a layer of the map's tiles.
      responses:
        "200": {$ref: "#/components/responses/TileJson"}
        default: {$ref: "#/components/responses/Problem"}
  /api/maps/{id}/tiles/{layer}/{z}/{x}/{y}:
    parameters:
      - {$ref: "#/components/parameters/id"}
      - {$ref: "#/components/parameters/layer"}
      - {$ref: "#/components/parameters/z"}
      - {$ref: "#/components/parameters/x"}
      - {$ref: "#/components/parameters/y"}
    get:
      summary: A tile of the map.
      responses:
        "200": {$ref: "#/components/responses/Tile"}
        default: {$ref: "#/components/responses/Problem"}
  /api/readings:
    post:
      summary: How a sketch is understood. Answers at once, and stores nothing.
      security: [{}, {token: []}]
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema: {$ref: "#/components/schemas/ReadingOrder"}
      responses:
        "200":
          description: The reading.
          content: {application/json: {schema: {$ref: "#/components/schemas/Reading"}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/regions:
    post:
      summary: Build a region from real data. The region has its job's id.
      security: [{}, {token: []}]
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema: {$ref: "#/components/schemas/RegionOrder"}
      responses:
        "202": {$ref: "#/components/responses/Job"}
        default: {$ref: "#/components/responses/Problem"}
    get:
      summary: The built regions, newest first.
      parameters:
        - {$ref: "#/components/parameters/namePart"}
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/before"}
      responses:
        "200": {$ref: "#/components/responses/Results"}
        default: {$ref: "#/components/responses/Problem"}
  /api/regions/{id}:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      summary: A region, built or not.
      responses:
        "200": {$ref: "#/components/responses/Result"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      summary: Delete a region. Its edits and finished remixes stay; other jobs that still need it fail.
      security: [{}, {token: []}]
      responses:
        "204": {description: Deleted.}
        default: {$ref: "#/components/responses/Problem"}
    patch:
      summary: Rename a region.
      security: [{}, {token: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Renaming"}
      responses:
        "200": {$ref: "#/components/responses/Result"}
        default: {$ref: "#/components/responses/Problem"}
  /api/regions/{id}/places/{index}:
    parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/place"}]
    patch:
      summary: Rename a place of the region. Its exports and its later versions get the new name.
      security: [{}, {token: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/PlaceName"}
      responses:
        "200": {$ref: "#/components/responses/Place"}
        default: {$ref: "#/components/responses/Problem"}
  /api/regions/{id}/versions:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      summary: The first version of the region and all the finished ones since, oldest first, on one page.
      responses:
        "200": {$ref: "#/components/responses/Results"}
        default: {$ref: "#/components/responses/Problem"}
  /api/regions/{id}/picture:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      summary: A window of the shaded region on its own grid, to paint over.
      parameters:
        - {$ref: "#/components/parameters/left"}
        - {$ref: "#/components/parameters/top"}
        - {$ref: "#/components/parameters/width"}
        - {$ref: "#/components/parameters/height"}
        - {$ref: "#/components/parameters/pixels"}
      responses:
        "200": {description: "The picture, with an ETag.", content: {image/jpeg: {}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/regions/{id}/ground:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      summary: The region's heights in at most 512 samples a side, and what greys stand for on it.
      responses:
        "200": {$ref: "#/components/responses/Ground"}
        default: {$ref: "#/components/responses/Problem"}
  /api/regions/{id}/files/{name}:
    parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/file"}]
    get:
      summary: A file of the region's map folder.
      responses:
        "200": {$ref: "#/components/responses/File"}
        default: {$ref: "#/components/responses/Problem"}
  /api/regions/{id}/sheet.svg:
    parameters:
      - {$ref: "#/components/parameters/id"}
      - {$ref: "#/components/parameters/look"}
      - {$ref: "#/components/parameters/paper"}
      - {$ref: "#/components/parameters/dpi"}
      - {$ref: "#/components/parameters/title"}
    get:
      summary: The region as a sheet to print, in SVG.
      responses:
        "200": {description: The sheet., content: {image/svg+xml: {}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/regions/{id}/sheet.pdf:
    parameters:
      - {$ref: "#/components/parameters/id"}
      - {$ref: "#/components/parameters/look"}
      - {$ref: "#/components/parameters/paper"}
      - {$ref: "#/components/parameters/dpi"}
      - {$ref: "#/components/parameters/title"}
    get:
      summary: The region as a sheet to print, in PDF.
      responses:
        "200": {description: The sheet., content: {application/pdf: {}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/regions/{id}/sheet.png:
    parameters:
      - {$ref: "#/components/parameters/id"}
      - {$ref: "#/components/parameters/look"}
      - {$ref: "#/components/parameters/paper"}
      - {$ref: "#/components/parameters/dpi"}
      - {$ref: "#/components/parameters/title"}
    get:
      summary: The region as a sheet to print, in PNG.
      responses:
        "200": {description: The sheet., content: {image/png: {}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/regions/{id}/exports/{format}:
    parameters:
      - {$ref: "#/components/parameters/id"}
      - {$ref: "#/components/parameters/format"}
      - {$ref: "#/components/parameters/look"}
      - {$ref: "#/components/parameters/paper"}
      - {$ref: "#/components/parameters/dpi"}
      - {$ref: "#/components/parameters/title"}
    get:
      summary: The region for a game engine or another tool, or as a sheet. Only sheets use the query.
      responses:
        "200": {description: A zip with a README.txt., content: {application/zip: {}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/regions/{id}/tiles/{layer}.json:
    parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/layer"}]
    get:
      summary: Describe a layer of the region's tiles.
      responses:
        "200": {$ref: "#/components/responses/TileJson"}
        default: {$ref: "#/components/responses/Problem"}
  /api/regions/{id}/tiles/{layer}/{z}/{x}/{y}:
    parameters:
      - {$ref: "#/components/parameters/id"}
      - {$ref: "#/components/parameters/layer"}
      - {$ref: "#/components/parameters/z"}
      - {$ref: "#/components/parameters/x"}
      - {$ref: "#/components/parameters/y"}
    get:
      summary: A tile of the region.
      responses:
        "200": {$ref: "#/components/responses/Tile"}
        default: {$ref: "#/components/responses/Problem"}
  /api/batches:
    post:
      summary: Remix regions with many seeds, one job for each map.
      security: [{}, {token: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/BatchOrder"}
      responses:
        "202": {$ref: "#/components/responses/Job"}
        default: {$ref: "#/components/responses/Problem"}
  /api/batches/{id}:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      summary: A batch with its jobs.
      responses:
        "200": {$ref: "#/components/responses/Job"}
        default: {$ref: "#/components/responses/Problem"}
  /api/examples:
    post:
      summary: Order one map in each built-in style, except those that are made or on their way. Answers with their batch.
      security: [{}, {token: []}]
      responses:
        "202": {$ref: "#/components/responses/Job"}
        default: {$ref: "#/components/responses/Problem"}
  /api/styles:
    post:
      summary: Train a style from regions.
      security: [{}, {token: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/StyleOrder"}
      responses:
        "202": {$ref: "#/components/responses/Job"}
        default: {$ref: "#/components/responses/Problem"}
    get:
      summary: The built-in styles, then the trained ones, on one page.
      responses:
        "200":
          description: The styles.
          content:
            application/json:
              schema:
                type: object
                required: [items, next]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Style"}}
                  next: {type: "null"}
  /api/styles/{id}:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      summary: A trained style's job and files.
      responses:
        "200": {$ref: "#/components/responses/Result"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      summary: Delete a trained style.
      security: [{}, {token: []}]
      responses:
        "204": {description: Deleted.}
        default: {$ref: "#/components/responses/Problem"}
  /api/styles/{id}/files/{name}:
    parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/file"}]
    get:
      summary: A trained style's .style file, or the picture of its samples and loss curves.
      responses:
        "200": {$ref: "#/components/responses/File"}
        default: {$ref: "#/components/responses/Problem"}
  /api/dreams:
    post:
      summary: Invent terrains to choose a sketch from. They are made ahead of other jobs, and expire as previews do.
      security: [{}, {token: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/DreamOrder"}
      responses:
        "202": {$ref: "#/components/responses/Job"}
        default: {$ref: "#/components/responses/Problem"}
  /api/dreams/{id}:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      summary: The job and files of invented terrains.
      responses:
        "200": {$ref: "#/components/responses/Result"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      summary: Delete invented terrains before they expire.
      security: [{}, {token: []}]
      responses:
        "204": {description: Deleted.}
        default: {$ref: "#/components/responses/Problem"}
  /api/dreams/{id}/files/{name}:
    parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/file"}]
    get:
      summary: The heights (0-height.png) or the picture (0-preview.png) of a terrain, counted from 0. A world also has a sketch (0-sketch.png).
      responses:
        "200": {$ref: "#/components/responses/File"}
        default: {$ref: "#/components/responses/Problem"}
  /api/jobs:
    get:
      summary: Jobs other than previews, variants and dreams, newest first.
      parameters:
        - {name: status, in: query, description: Statuses joined with commas., schema: {type: string, default: "queued,running"}}
        - {name: kind, in: query, description: Kinds joined with commas., schema: {type: string, default: "map,region,training"}}
        - {$ref: "#/components/parameters/style"}
        - {$ref: "#/components/parameters/namePart"}
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/before"}
      responses:
        "200": {$ref: "#/components/responses/Results"}
        default: {$ref: "#/components/responses/Problem"}
  /api/jobs/{id}:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      summary: A job, or a batch without its list of jobs.
      responses:
        "200": {$ref: "#/components/responses/Job"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      summary: Cancel a job, or what is left of a batch. One that has ended stays as it is.
      security: [{}, {token: []}]
      responses:
        "200": {$ref: "#/components/responses/Job"}
        default: {$ref: "#/components/responses/Problem"}
  /api/jobs/{id}/events:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      summary: Follow a job or a batch.
      responses:
        "200":
          description: An unnamed event with the job's JSON now and at each change, until it has ended.
          content:
            text/event-stream: {}
        default: {$ref: "#/components/responses/Problem"}
  /api/settings:
    get:
      summary: The server's defaults and limits, and whether writes need a token.
      responses:
        "200":
          description: The settings.
          content:
            application/json:
              schema:
                type: object
                required: [tokenRequired, defaults, limits]
                properties:
                  tokenRequired: {type: boolean}
                  defaults:
                    type: object
                    properties:
                      style: {type: string}
                      size: {type: integer}
                      cell: {type: number}
                      keep: {type: integer}
                  limits:
                    type: object
                    properties:
                      uploadBytes: {type: integer}
                      sketchBytes: {type: integer}
                      sketchPixels: {type: integer}
                      mapSide: {type: integer}
                      batchMaps: {type: integer}
                      queuedJobs: {type: integer}
  /api/openapi.json:
    get:
      summary: This document.
      responses:
        "200": {description: OpenAPI 3.1., content: {application/json: {}}}
  /health:
    get:
      summary: Readiness. With the broker down or a queue stalled the server is degraded, but still takes jobs.
      responses:
        "200": {$ref: "#/components/responses/Health"}
        "503": {$ref: "#/components/responses/Health"}
  /metrics:
    get:
      summary: Metrics for Prometheus, among them mapremix_jobs, mapremix_workers, mapremix_queue_stalled and mapremix_queue_rebuilds_total.
      responses:
        "200": {description: The text format., content: {text/plain: {}}}
components:
  securitySchemes:
    token: {type: http, scheme: bearer, description: The server's MAPREMIX_TOKEN.}
  parameters:
    id: {name: id, in: path, required: true, schema: {type: string, format: uuid}}
    place: {name: index, in: path, required: true, description: "The feature's position in places.geojson, from 0.", schema: {type: integer, minimum: 0}}
    file: {name: name, in: path, required: true, schema: {type: string}}
    format: {name: format, in: path, required: true, schema: {enum: [unity, unreal, godot, gltf, osm, pgm, mbtiles, svg, pdf, png]}}
    look: {name: look, in: query, schema: {enum: [topographic, ink], default: topographic}}
    paper: {name: paper, in: query, description: "A0 to A5, letter, legal, tabloid, or a size such as 500x700 (mm) or 18x24in.", schema: {type: string, default: A3}}
    dpi: {name: dpi, in: query, description: A PNG may have at most 40 million pixels., schema: {type: integer, minimum: 30, maximum: 1200, default: 200}}
    title: {name: title, in: query, description: The map's name if absent., schema: {type: string, maxLength: 200}}
    layer: {name: layer, in: path, required: true, schema: {enum: [map, ground, texture, heights, features]}}
    z: {name: z, in: path, required: true, schema: {type: integer, minimum: 0, maximum: 22}}
    x: {name: x, in: path, required: true, schema: {type: integer, minimum: 0}}
    "y": {name: "y", in: path, required: true, schema: {type: integer, minimum: 0}}
    left: {name: left, in: query, description: The window's first column., schema: {type: integer, minimum: 0, default: 0}}
    top: {name: top, in: query, description: Its first row., schema: {type: integer, minimum: 0, default: 0}}
    width: {name: width, in: query, description: Its columns; all the rest if absent., schema: {type: integer, minimum: 1}}
    height: {name: height, in: query, description: Its rows; all the rest if absent., schema: {type: integer, minimum: 1}}
    pixels: {name: pixels, in: query, description: On the longer side., schema: {type: integer, minimum: 1, maximum: 2048, default: 1024}}
    style: {name: style, in: query, description: A style's name., schema: {type: string}}
    namePart: {name: name, in: query, description: Text that the name holds., schema: {type: string}}
    limit: {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 200, default: 24}}
    before: {name: before, in: query, description: Set by the link in next., schema: {type: integer}}
  responses:
    Job:
      description: A job or a batch.
      content: {application/json: {schema: {$ref: "#/components/schemas/Job"}}}
    Result:
      description: A job with what it makes.
      content: {application/json: {schema: {$ref: "#/components/schemas/Result"}}}
    Results:
      description: One page.
      content:
        application/json:
          schema:
            type: object
            required: [items, next]
            properties:
              items: {type: array, items: {$ref: "#/components/schemas/Result"}}
              next: {type: [string, "null"], description: The path and query of the next page.}
    Place:
      description: The place as it is now.
      content:
        application/json:
          schema:
            allOf: [{$ref: "#/components/schemas/PlaceName"}]
            properties:
              kind: {enum: [town, village, hamlet, peak, lake, river, bay, island]}
    Ground:
      description: Heights, and the scale of the greys of strokes.
      content:
        application/json:
          schema:
            type: object
            required: [black, relief, width, height, metres]
            properties:
              black: {type: number, description: Metres above the sea.}
              relief: {type: number, description: Metres from black to white.}
              width: {type: integer}
              height: {type: integer}
              metres: {type: array, items: {type: number}, description: Row by row from the north-west.}
    File:
      description: The file, with an ETag.
      content: {"*/*": {}}
    Tile:
      description: The tile, with an ETag.
      content: {image/png: {}, application/vnd.mapbox-vector-tile: {}}
    TileJson:
      description: TileJSON 3.0.0. Its bounds run from -180 to 180 for a map across that meridian.
      content: {application/json: {}}
    Health:
      description: Whether the database and the queue answer.
      content:
        application/json:
          schema:
            type: object
            required: [status, database, queue, stalled, store]
            properties:
              status: {type: string, enum: [ok, degraded, down]}
              database: {type: boolean}
              queue: {type: boolean}
              stalled: {type: boolean, description: "The broker answers but one of its queues does not. If that lasts, the server replaces the queues."}
              store: {type: boolean, description: "Whether the object store answers; true if there is none. While it does not, the server is degraded, and a request that needs it gets 503."}
    Problem:
      description: A refusal, with its cause in detail.
      content:
        application/problem+json:
          schema:
            type: object
            required: [type, title, status, detail]
            properties:
              type: {type: string}
              title: {type: string}
              status: {type: integer}
              detail: {type: string}
  schemas:
    Choices:
      type: object
      properties:
        style: {type: string, description: A name that /api/styles lists.}
        seed: {type: integer, format: int64, description: Random if absent.}
        layers:
          type: array
          description: All if empty.
          items: {type: string, enum: [height, rivers, roads, buildings, cover, texture]}
        rivers: {type: number, minimum: 0, maximum: 10, default: 1}
        roads: {type: number, minimum: 0, maximum: 10, default: 1}
        towns: {type: number, minimum: 0, maximum: 10, default: 1}
    Framing:
      type: object
      properties:
        size: {type: string, description: "Cells, as 1024 or 1024x768."}
        cell: {type: number, minimum: 1, maximum: 1000, description: Metres.}
        relief: {type: [number, "null"], minimum: 1, maximum: 10000, description: Metres from black to white.}
        ruggedness: {type: number, minimum: 0.1, maximum: 3, default: 1, description: "How rough the ground is; 1 is as the style's real land."}
        read-as:
          type: [string, "null"]
          description: What kind of picture the sketch is. A guess if absent.
          enum: [heights, drawing, pen, pen-swapped, natural, tints, ramp, flat-sea, white-land, black-land, channel, metres, terrain-rgb, terrarium, null]
        sea-level: {type: [string, "null"], description: "none, a share of white as 20% or 0.2, a grey from 1 to 255, or metres where the sketch has them."}
        legend: {type: [string, "null"], maxLength: 200, description: "What colours mean, as #c8a165=land,#0000ff=river."}
        land: {type: [number, "null"], minimum: 0.05, maximum: 1, description: "With no sketch, the share of land in the invented world."}
    ReadingOrder:
      type: object
      required: [sketch]
      properties:
        sketch: {type: string, format: binary}
        read-as: {$ref: "#/components/schemas/Framing/properties/read-as"}
        sea-level: {$ref: "#/components/schemas/Framing/properties/sea-level"}
        legend: {$ref: "#/components/schemas/Framing/properties/legend"}
    Reading:
      type: object
      properties:
        read-as: {type: string, description: "The reading that was used; dem for an elevation model."}
        kind: {type: string, enum: [heights, drawing, dem], description: "Whether it gave greys, ridges or metres."}
        summary: {type: string}
        rival: {type: [string, "null"], description: A reading that is about as likely.}
        warnings: {type: array, items: {type: string}}
        colours:
          type: array
          description: The picture's main colours, and what each was taken for.
          items:
            type: object
            properties:
              colour: {type: string, description: "As #c8a165."}
              meaning: {type: string, enum: [land, water, river, road, town, forest, mountain, nothing]}
        picture: {type: string, description: "reading.png, as a data URL."}
    MapOrder:
      allOf: [{$ref: "#/components/schemas/Choices"}, {$ref: "#/components/schemas/Framing"}]
      properties:
        sketch: {type: string, format: binary}
        name: {type: string, maxLength: 200}
        preview: {type: boolean, description: A quick and coarse look that stays out of the gallery.}
        names: {type: string, format: binary, description: "A list of names to learn from, of 2 MB at most, or the text none."}
    EditChoices:
      description: Whatever is absent is as in the parent, but for the seed, which is then random.
      type: object
      properties:
        name: {type: string, maxLength: 200}
        variant: {type: boolean, description: "An edit to choose from. It stays out of every list and expires as a preview does, unless it is kept."}
        style: {$ref: "#/components/schemas/Choices/properties/style"}
        seed: {$ref: "#/components/schemas/Choices/properties/seed"}
        layers: {type: array, description: The layers to make anew., items: {$ref: "#/components/schemas/Choices/properties/layers/items"}}
        rivers: {type: number, minimum: 0, maximum: 10}
        roads: {type: number, minimum: 0, maximum: 10}
        towns: {type: number, minimum: 0, maximum: 10}
        relief: {$ref: "#/components/schemas/Framing/properties/relief"}
        ruggedness: {type: number, minimum: 0.1, maximum: 3}
        read-as: {$ref: "#/components/schemas/Framing/properties/read-as"}
        sea-level: {$ref: "#/components/schemas/Framing/properties/sea-level"}
        legend: {$ref: "#/components/schemas/Framing/properties/legend"}
        names: {$ref: "#/components/schemas/MapOrder/properties/names"}
    RepaintOrder:
      description: Needs at least one of the pictures, and takes a sketch or strokes but not both. Each covers the whole map.
      allOf: [{$ref: "#/components/schemas/EditChoices"}]
      properties:
        mask: {type: string, format: binary, description: White on the part to make anew.}
        sketch: {type: string, format: binary, description: The map's sketch with changes.}
        strokes: {type: string, format: binary, description: A PNG of paint on a transparent ground.}
    Sides:
      description: Cells to add.
      type: object
      properties:
        north: {type: integer, minimum: 0, default: 0}
        east: {type: integer, minimum: 0, default: 0}
        south: {type: integer, minimum: 0, default: 0}
        west: {type: integer, minimum: 0, default: 0}
    ExtendOrder:
      allOf: [{$ref: "#/components/schemas/EditChoices"}, {$ref: "#/components/schemas/Sides"}]
      properties:
        sketch: {type: string, format: binary, description: Covers the old land and the new.}
    ZoomOrder:
      type: object
      required: [window, cell]
      properties:
        window: {type: string, description: "COLUMN,ROW,WIDTH,HEIGHT in the parent's cells, from 0 at its north-west corner."}
        cell: {type: number, minimum: 1, description: Metres. Less than the parent's.}
        name: {type: string, maxLength: 200, description: "If absent, the parent's."}
        style: {type: string, description: "If absent, the parent's; for a region, the nearest in relief."}
        seed: {type: integer, description: "If absent, the parent's; for a region, 0. Windows with the same seed agree where they touch."}
        variant: {type: boolean, default: false, description: Whether it expires unless it is kept.}
        names: {$ref: "#/components/schemas/MapOrder/properties/names"}
    PlaceName:
      type: object
      required: [name]
      properties:
        name: {type: string, minLength: 1, maxLength: 80}
    Renaming:
      type: object
      required: [name]
      properties:
        name: {type: string, minLength: 1, maxLength: 200}
    RegionOrder:
      type: object
      required: [dem]
      properties:
        dem: {type: array, items: {type: string, format: binary}, description: Elevation files and their .prj and .hdr files.}
        osm: {type: string, format: binary}
        imagery: {type: string, format: binary, description: An RGB GeoTIFF of the ground.}
        name: {type: string, maxLength: 200}
        bbox: {type: string, description: "west,south,east,north in degrees."}
        cell: {type: number, default: 30, description: "If absent, a small area of a fine DEM gets the DEM's own."}
        sea-level: {type: string, description: "The height of the sea in the DEM in metres, or none. If absent, the sea is found from the data."}
        crs: {type: string, description: The EPSG code of elevation files that name none.}
        attribution: {type: array, items: {type: string}}
    BatchOrder:
      allOf: [{$ref: "#/components/schemas/Choices"}]
      required: [regions]
      properties:
        regions: {type: array, items: {type: string, format: uuid}}
        count: {type: integer, minimum: 1, default: 1, description: Maps for each region.}
        names: {enum: [none], description: Leaves the maps without names.}
        keep: {type: integer, minimum: 1, description: What is coarser than this many cells is kept.}
    DreamOrder:
      type: object
      properties:
        model: {type: string, description: 'dcgan, rgba or stylegan.'}
        seed: {type: integer, format: int64, description: The first terrain's; random if absent.}
        to: {type: [integer, "null"], format: int64, description: The last terrain's seed. Those before it are spherical steps toward it.}
        count: {type: integer, minimum: 1, maximum: 32, default: 9}
        worlds: {type: boolean, default: false, description: 'Makes worlds (islands, coasts, ranges, basins, lakes) in place of plain terrain.'}
        land: {type: [number, "null"], minimum: 0.05, maximum: 1, description: Makes worlds with this share of land.}
    StyleOrder:
      type: object
      required: [regions]
      properties:
        regions: {type: array, maxItems: 50, items: {type: string, format: uuid}}
        name: {type: string, maxLength: 200, description: The first region's if absent.}
        minutes: {type: number, exclusiveMinimum: 0, maximum: 1440, default: 5}
        base: {type: string, description: The style to start from.}
        description: {type: string, maxLength: 200}
    Job:
      type: object
      required: [id, status, stage, progress, error, kind, url]
      properties:
        id: {type: string, format: uuid}
        status: {type: string, enum: [queued, running, done, failed, cancelled]}
        stage: {type: string}
        progress: {type: number, minimum: 0, maximum: 1}
        error: {type: [string, "null"]}
        kind: {type: string, enum: [map, region, training, dream, batch]}
        url: {type: string, description: The path of what the job makes.}
        name: {type: string}
        batch: {type: [string, "null"]}
        parent: {type: [string, "null"], description: "The id of the map or region that was edited or, once that is deleted, of the one before it."}
        tries: {type: integer}
        created: {type: string, format: date-time}
        finished: {type: [string, "null"], format: date-time}
        notes: {type: array, items: {type: string}}
        counts: {type: object, additionalProperties: {type: integer}, description: A batch's jobs by status.}
        jobs: {type: array, items: {$ref: "#/components/schemas/Job"}, description: A batch's jobs.}
    Result:
      allOf: [{$ref: "#/components/schemas/Job"}]
      properties:
        style: {type: string}
        seed: {type: integer, format: int64}
        preview: {type: boolean}
        sketch: {type: [string, "null"], description: A path.}
        names: {type: [string, "null"], description: The path of the list of names that it was ordered with.}
        region: {type: string, description: The id of the region that was remixed.}
        edit: {type: string, enum: [repaint, extend, zoom]}
        variant: {type: boolean, description: Whether it is an edit that has yet to be kept.}
        children: {type: array, items: {type: string}, description: The ids of its finished edits.}
        options:
          allOf: [{$ref: "#/components/schemas/Sides"}, {$ref: "#/components/schemas/Choices"}, {$ref: "#/components/schemas/Framing"}, {$ref: "#/components/schemas/DreamOrder"}]
          properties:
            keep: {type: integer}
            window: {type: string}
        width: {type: integer}
        height: {type: integer}
        cell: {type: number}
        bounds: {type: array, items: {type: number}, description: "West, south, east and north. An edge lies beyond ±180 if the map crosses that meridian."}
        corners:
          type: array
          description: Longitude and latitude of the grid's corners, clockwise from the north-west.
          items: {type: array, items: {type: number}}
        attribution: {type: array, items: {type: string}}
        thumbnail: {type: string, description: A path.}
        files: {type: array, items: {type: string}}
        tiles: {type: object, additionalProperties: {type: string}, description: Each layer's TileJSON.}
    Style:
      type: object
      required: [name, description, builtIn]
      properties:
        name: {type: string}
        description: {type: string}
        builtIn: {type: boolean}
        attribution: {type: array, items: {type: string}}
        id: {type: string, format: uuid}
        url: {type: string}
