<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.wick</groupId>
    <artifactId>wick-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>sample-init</artifactId>
  <name>Wick sample init</name>
  <description>An init.el to start from, tested against the editor.</description>

  <dependencies>
    <dependency>
      <groupId>dev.wick</groupId>
      <artifactId>editor</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>${project.basedir}</directory>
        <includes>
          <include>init.el</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
