<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.structwright</groupId>
    <artifactId>structwright-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>structwright-bom</artifactId>
  <packaging>pom</packaging>
  <name>Structwright BOM</name>
  <description>Keeps the Structwright artifacts of a build at one version.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.structwright</groupId>
        <artifactId>structwright-annotations</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.structwright</groupId>
        <artifactId>structwright-processor</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.structwright</groupId>
        <artifactId>structwright-runtime-3.5_2.12</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.structwright</groupId>
        <artifactId>structwright-runtime-4_2.13</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <!-- The BOM is published without its parent, which would impose the versions of our test libraries on users. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>flatten-maven-plugin</artifactId>
        <version>1.8.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>flatten</goal>
            </goals>
            <configuration>
              <flattenMode>bom</flattenMode>
              <updatePomFile>true</updatePomFile>
              <outputDirectory>${project.build.directory}</outputDirectory>
              <pomElements>
                <dependencies>remove</dependencies>
                <profiles>remove</profiles>
                <properties>remove</properties>
              </pomElements>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
