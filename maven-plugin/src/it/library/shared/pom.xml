<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.example.library</groupId>
    <artifactId>all</artifactId>
    <version>1</version>
  </parent>
  <artifactId>shared</artifactId>
  <packaging>inlay</packaging>
  <properties>
    <inlay.consumers>org.example.library:guide:1</inlay.consumers>
  </properties>
</project>
