<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.fairdraw</groupId>
    <artifactId>fairdraw</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>fairdraw-verify</artifactId>
  <description>The function that reads: records, verdicts, keys, the page.</description>

  <properties>
    <shaded.name>verify-function</shaded.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.fairdraw</groupId>
      <artifactId>fairdraw-platform</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.fairdraw</groupId>
      <artifactId>fairdraw-web</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- The JNI class and the native libraries, without the Kotlin wrapper. -->
    <dependency>
      <groupId>fr.acinq.secp256k1</groupId>
      <artifactId>secp256k1-kmp-jni-common</artifactId>
      <version>0.17.3</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>fr.acinq.secp256k1</groupId>
      <artifactId>secp256k1-kmp-jni-jvm-linux</artifactId>
      <version>0.17.3</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>fr.acinq.secp256k1</groupId>
      <artifactId>secp256k1-kmp-jni-jvm-darwin</artifactId>
      <version>0.17.3</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>fr.acinq.secp256k1</groupId>
      <artifactId>secp256k1-kmp-jni-jvm-mingw</artifactId>
      <version>0.17.3</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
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
            <entryPoint>dev.fairdraw.verify.VerifyHandler</entryPoint>
          </entryPoints>
          <filters combine.children="append">
            <filter>
              <!-- The function runs on arm64 Linux, and the playable table is never deployed. -->
              <artifact>*:*</artifact>
              <excludes>
                <exclude>fr/acinq/secp256k1/jni/native/darwin/**</exclude>
                <exclude>fr/acinq/secp256k1/jni/native/*-x86_64/**</exclude>
                <exclude>dev/fairdraw/web/table.*</exclude>
              </excludes>
            </filter>
          </filters>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
