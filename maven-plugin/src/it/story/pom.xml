<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>story</artifactId>
  <version>1</version>
  <packaging>inlay</packaging>
  <build>
    <plugins>
      <plugin>
        <groupId>dev.inlay</groupId>
        <artifactId>inlay-maven-plugin</artifactId>
        <version>@project.version@</version>
        <extensions>true</extensions>
      </plugin>
    </plugins>
  </build>
</project>
