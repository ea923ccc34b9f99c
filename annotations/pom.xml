<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.structwright</groupId>
    <artifactId>structwright-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>structwright-annotations</artifactId>
  <name>Structwright annotations</name>
  <description>The annotations that describe a record as a Spark table.</description>

  <properties>
    <module.name>dev.structwright.annotations</module.name>
  </properties>
</project>
