<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.pencilmark</groupId>
    <artifactId>pencilmark</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>conformance</artifactId>
  <description>The judge, the properties, the workers and the JUnit kit.</description>

  <dependencies>
    <dependency>
      <groupId>org.pencilmark</groupId>
      <artifactId>datasets</artifactId>
    </dependency>
    <dependency>
      <groupId>org.pencilmark</groupId>
      <artifactId>reports</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>org.pencilmark</groupId>
      <artifactId>reference-impl</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
        <configuration>
          <rules>
            <bannedDependencies>
              <includes>
                <include>org.pencilmark:provider-api</include>
                <include>org.pencilmark:linalg</include>
                <include>org.pencilmark:datasets</include>
                <include>org.pencilmark:reports</include>
              </includes>
            </bannedDependencies>
          </rules>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Mutates the classes that decide a verdict. The report is target/pit-reports/index.html. -->
      <id>mutation</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <targetClasses>org.pencilmark.conformance.*.*</targetClasses>
              <!-- These run solvers, or make the faults and the transformed cases that the judges are tried on. -->
              <excludedClasses>
                *.run.*,*.worker.*,*.selftest.*,*Suites,*Fault*,*Relation*,*Mutations*,*.FlawedSchemes*,*.Shuffle,*.Damage*,*.Freedom,*.pencil.*Suite,*.textbook.*Suite
              </excludedClasses>
              <targetTests>org.pencilmark.conformance.*</targetTests>
              <!-- These would take hours. -->
              <excludedTestClasses>*SolversTest,*.EveryKindTest,*.ReferenceConformanceTest,*.KitTest</excludedTestClasses>
              <outputFormats>HTML,XML</outputFormats>
              <jvmArgs>-XX:TieredStopAtLevel=1</jvmArgs>
              <threads>2</threads>
              <mutationThreshold>90</mutationThreshold>
            </configuration>
            <executions>
              <execution>
                <phase>process-test-classes</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
