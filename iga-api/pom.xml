<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>iga</groupId>
    <artifactId>iga-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>iga-api</artifactId>
  <description>Problems, results, the plugin interfaces and the entry point.</description>

  <properties>
    <doclint>all</doclint>
  </properties>

  <profiles>
    <!-- .ci/run builds the release's iga-api from the history, and names its jar in this property. -->
    <profile>
      <id>release-lock</id>
      <activation>
        <property>
          <name>iga.released.api</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>com.github.siom79.japicmp</groupId>
            <artifactId>japicmp-maven-plugin</artifactId>
            <version>0.27.0</version>
            <executions>
              <execution>
                <goals>
                  <goal>cmp</goal>
                </goals>
                <configuration>
                  <oldVersion>
                    <file>
                      <path>${iga.released.api}</path>
                    </file>
                  </oldVersion>
                  <parameter>
                    <includes>
                      <include>iga.api</include>
                    </includes>
                    <onlyModified>true</onlyModified>
                    <ignoreMissingOldVersion>false</ignoreMissingOldVersion>
                    <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
                    <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
                  </parameter>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
