<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.example</groupId>
    <artifactId>docs</artifactId>
    <version>1</version>
  </parent>
  <artifactId>user</artifactId>
  <packaging>inlay</packaging>
</project>
