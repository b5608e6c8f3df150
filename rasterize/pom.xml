<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.mapremix</groupId>
    <artifactId>mapremix</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>mapremix-rasterize</artifactId>
  <description>Sources to regions; features to rasters and pictures.</description>

  <dependencies>
    <dependency>
      <groupId>org.mapremix</groupId>
      <artifactId>mapremix-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.mapremix</groupId>
      <artifactId>mapremix-ingest</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- PDF files; its FontBox reads the fonts, so that the system needs none. -->
    <dependency>
      <groupId>org.apache.pdfbox</groupId>
      <artifactId>pdfbox</artifactId>
      <version>3.0.6</version>
    </dependency>
    <dependency>
      <groupId>org.xerial</groupId>
      <artifactId>sqlite-jdbc</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.mapremix</groupId>
      <artifactId>mapremix-test-support</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
