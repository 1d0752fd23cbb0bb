<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.example</groupId>
  <artifactId>huber-plugin</artifactId>
  <version>1.0</version>

  <properties>
    <cleave.version>1.2.0</cleave.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <!-- Cleave supplies the API at run time. -->
    <dependency>
      <groupId>dev.cleave</groupId>
      <artifactId>cleave-api</artifactId>
      <version>${cleave.version}</version>
      <scope>provided</scope>
    </dependency>
    <!-- For the contract kit. -->
    <dependency>
      <groupId>dev.cleave</groupId>
      <artifactId>cleave-engine</artifactId>
      <version>${cleave.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>huber-plugin</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- With -Dcleave.home=/path/to/an/installation, its jars are used and no Maven repository need have them. -->
    <profile>
      <id>installation</id>
      <activation>
        <property>
          <name>cleave.home</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>dev.cleave</groupId>
          <artifactId>cleave-api</artifactId>
          <version>${cleave.version}</version>
          <scope>system</scope>
          <systemPath>${cleave.home}/lib/cleave-api-${cleave.version}.jar</systemPath>
        </dependency>
        <dependency>
          <groupId>dev.cleave</groupId>
          <artifactId>cleave-engine</artifactId>
          <version>${cleave.version}</version>
          <scope>system</scope>
          <systemPath>${cleave.home}/lib/cleave-engine-${cleave.version}.jar</systemPath>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
