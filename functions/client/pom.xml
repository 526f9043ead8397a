<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.fairdraw</groupId>
    <artifactId>fairdraw</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>fairdraw-client</artifactId>
  <description>The game server's client of the API, on the JDK's HTTP client.</description>

  <dependencies>
    <dependency>
      <groupId>dev.fairdraw</groupId>
      <artifactId>fairdraw-json</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.fairdraw</groupId>
      <artifactId>fairdraw-core</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
