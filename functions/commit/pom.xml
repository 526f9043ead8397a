<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.fairdraw</groupId>
    <artifactId>fairdraw</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>fairdraw-commit</artifactId>
  <description>The function that writes: a game's life, operator keys, KMS, drand relays.</description>

  <properties>
    <shaded.name>commit-function</shaded.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.fairdraw</groupId>
      <artifactId>fairdraw-platform</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.fairdraw</groupId>
      <artifactId>fairdraw-lists</artifactId>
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

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <configuration>
          <!-- Keeps only the classes that the handler can reach. PackagedFunctionsTest guards this. -->
          <minimizeJar>true</minimizeJar>
          <entryPoints>
            <entryPoint>dev.fairdraw.commit.CommitHandler</entryPoint>
          </entryPoints>
          <filters combine.children="append">
            <filter>
              <!-- The function runs on arm64 Linux. -->
              <artifact>*:*</artifact>
              <excludes>
                <exclude>supranational/blst/Linux/amd64/**</exclude>
                <exclude>supranational/blst/Mac/**</exclude>
                <exclude>supranational/blst/Windows/**</exclude>
              </excludes>
            </filter>
          </filters>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
