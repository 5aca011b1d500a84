<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.example.library</groupId>
    <artifactId>all</artifactId>
    <version>1</version>
  </parent>
  <artifactId>guide</artifactId>
  <packaging>inlay</packaging>
  <dependencies>
    <dependency>
      <groupId>org.example.library</groupId>
      <artifactId>shared</artifactId>
      <version>1</version>
    </dependency>
  </dependencies>
</project>
