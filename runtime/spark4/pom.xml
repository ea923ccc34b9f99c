<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.structwright</groupId>
    <artifactId>structwright-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>structwright-runtime-4_2.13</artifactId>
  <name>Structwright runtime for Spark 4</name>
  <description>Encoders, lenses, edits and reshaping for Apache Spark 4.</description>

  <properties>
    <module.name>dev.structwright.runtime</module.name>
    <!-- The toolchain tests are of the processor, whose output is the same for both lines. The table formats have no build for the newest Spark.
         PostgreSQL and Kafka are tested on Spark 3.5 alone. -->
    <excludedGroups>toolchain,tables,servers,connect</excludedGroups>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.structwright</groupId>
      <artifactId>structwright-annotations</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_2.13</artifactId>
      <version>${spark4.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.structwright</groupId>
      <artifactId>structwright-processor</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.structwright</groupId>
      <artifactId>structwright-testing</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.h2database</groupId>
      <artifactId>h2</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <!-- The runtime's own sources and tests, with this folder's bridge in place of ../src/spark3. -->
  <build>
    <testSourceDirectory>../src/test/java</testSourceDirectory>
    <resources>
      <resource>
        <directory>../src/main/resources</directory>
      </resource>
      <resource>
        <directory>${maven.multiModuleProjectDirectory}</directory>
        <includes>
          <include>LICENSE</include>
        </includes>
        <targetPath>META-INF</targetPath>
      </resource>
    </resources>
    <testResources>
      <testResource>
        <directory>../src/test/resources</directory>
      </testResource>
    </testResources>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>add-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>../src/main/java</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>dev.structwright</groupId>
              <artifactId>structwright-processor</artifactId>
              <version>${project.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The oldest Spark 4, with Delta and Iceberg. -->
    <profile>
      <id>oldest</id>
      <properties>
        <spark4.version>4.0.5</spark4.version>
        <excludedGroups>toolchain,servers,connect</excludedGroups>
      </properties>
      <dependencies>
        <dependency>
          <groupId>io.delta</groupId>
          <artifactId>delta-spark_2.13</artifactId>
          <version>4.0.0</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.apache.iceberg</groupId>
          <artifactId>iceberg-spark-runtime-4.0_2.13</artifactId>
          <version>1.10.1</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
    <!-- The tests on a Spark Connect session. The server's jar holds the client too. -->
    <profile>
      <id>connect</id>
      <properties>
        <spark4.version>${connect.version}</spark4.version>
        <excludedGroups>classic,tables,servers</excludedGroups>
      </properties>
      <dependencies>
        <dependency>
          <groupId>org.apache.spark</groupId>
          <artifactId>spark-connect_2.13</artifactId>
          <version>${spark4.version}</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <includes>
                <include>%regex[.*/tests/(record|lens|edit|reshape|change|tables|connect)/\w+Test.class]</include>
              </includes>
              <!-- CI runs this profile beside the one above. -->
              <tempDir>surefire-connect</tempDir>
              <reportsDirectory>${project.build.directory}/surefire-reports-connect</reportsDirectory>
              <systemPropertyVariables>
                <structwright.connect>true</structwright.connect>
              </systemPropertyVariables>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
