<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.fairdraw</groupId>
    <artifactId>fairdraw</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>fairdraw-browser-tests</artifactId>
  <packaging>pom</packaging>
  <description>Runs functions/web/test/packaged. As a module, it runs beside the Java tests.</description>

  <dependencies>
    <dependency>
      <groupId>dev.fairdraw</groupId>
      <artifactId>fairdraw-cli</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>browser-and-parity</id>
            <phase>integration-test</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>npm</executable>
              <commandlineArgs>run --silent test:packaged</commandlineArgs>
              <workingDirectory>${root}/functions/web</workingDirectory>
              <skip>${npm.skip}</skip>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
