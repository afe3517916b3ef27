<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>iga</groupId>
    <artifactId>iga-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>iga-solvers</artifactId>
  <description>Eigensolvers: banded, iterative, and dense ones on outside libraries.</description>

  <dependencies>
    <dependency>
      <groupId>iga</groupId>
      <artifactId>iga-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
    </dependency>
    <!-- Each of these serves one solver; an application that wants it adds the jar. -->
    <dependency>
      <groupId>org.ojalgo</groupId>
      <artifactId>ojalgo</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <optional>true</optional>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The banded solver's inner loops, as straight-line code for each bandwidth. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>generate-kernels</id>
            <goals>
              <goal>exec</goal>
            </goals>
            <phase>generate-sources</phase>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <arguments>
                <argument>-XX:TieredStopAtLevel=1</argument>
                <argument>src/build/java/KernelGenerator.java</argument>
                <argument>${project.build.directory}/generated-sources/row-kernels/iga/solvers/elimination</argument>
              </arguments>
              <sourceRoot>${project.build.directory}/generated-sources/row-kernels</sourceRoot>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
