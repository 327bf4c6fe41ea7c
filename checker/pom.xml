<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>parsemark</groupId>
    <artifactId>parsemark-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>checker</artifactId>
  <description>Grammar and typed answer in, mark and findings out</description>

  <dependencies>
    <dependency>
      <!-- The jar takes only the part that parses messages and knows plurals: see app/pom.xml. -->
      <groupId>com.ibm.icu</groupId>
      <artifactId>icu4j</artifactId>
      <version>78.3</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- Later modules reuse the test helpers. -->
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
