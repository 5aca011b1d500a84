<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <groupId>dev.inlay</groupId>
  <artifactId>example-docs</artifactId>
  <version>0.1.0</version>
  <!-- Maven cannot load a packaging from a plugin that the same run builds. Your own repo is simpler: see 'inlay init'. -->
  <packaging>pom</packaging>
  <name>Example docs</name>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.inlay</groupId>
        <artifactId>inlay-maven-plugin</artifactId>
        <version>0.1.0</version>
        <executions>
          <execution>
            <phase>site</phase>
            <goals>
              <goal>build</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-site-plugin</artifactId>
        <version>3.22.0</version>
        <executions>
          <execution>
            <id>default-site</id>
            <phase>none</phase>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- A copy with a repository of its own has its edits checked by 'mvn verify'. -->
    <profile>
      <id>check</id>
      <activation>
        <file>
          <exists>${basedir}/.git</exists>
        </file>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>dev.inlay</groupId>
            <artifactId>inlay-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>check</id>
                <phase>verify</phase>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
