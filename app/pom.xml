<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.phylobal</groupId><artifactId>phylobal-parent</artifactId><version>${revision}</version></parent>
  <artifactId>phylobal-app</artifactId>
  <name>phylobal-app</name>
  <description>The command line, the plugin host and the installable package.</description>

  <dependencies>
    <dependency><groupId>org.phylobal</groupId><artifactId>phylobal-core</artifactId></dependency>
    <dependency><groupId>info.picocli</groupId><artifactId>picocli</artifactId><version>4.7.7</version></dependency>
    <dependency><groupId>com.google.inject</groupId><artifactId>guice</artifactId><version>7.0.0</version></dependency>
    <!-- Newer than Guice asks for: older ones warn about Unsafe on JDK 25. -->
    <dependency>
      <groupId>com.google.guava</groupId><artifactId>guava</artifactId><version>33.5.0-jre</version>
      <!-- These hold no code that runs, and Java opens every jar at each start. -->
      <exclusions>
        <exclusion><groupId>com.google.guava</groupId><artifactId>listenablefuture</artifactId></exclusion>
        <exclusion><groupId>com.google.errorprone</groupId><artifactId>error_prone_annotations</artifactId></exclusion>
        <exclusion><groupId>com.google.j2objc</groupId><artifactId>j2objc-annotations</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency><groupId>com.samskivert</groupId><artifactId>jmustache</artifactId><version>1.16</version></dependency>
    <!-- The host reports plugin faults itself, so PF4J's log goes nowhere. -->
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-nop</artifactId><version>${slf4j.version}</version><scope>runtime</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <mainClass>org.phylobal.app.Main</mainClass>
              <addClasspath>true</addClasspath>
            </manifest>
            <manifestEntries><Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access></manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <execution>
            <id>old-installation</id>
            <phase>initialize</phase>
            <goals><goal>clean</goal></goals>
            <configuration>
              <excludeDefaultDirectories>true</excludeDefaultDirectories>
              <filesets><fileset><directory>target/phylobal</directory></fileset></filesets>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <configuration>
          <descriptors><descriptor>src/main/assembly/package.xml</descriptor></descriptors>
          <appendAssemblyId>false</appendAssemblyId>
          <attach>false</attach>
          <tarLongFileMode>posix</tarLongFileMode>
        </configuration>
        <executions>
          <execution>
            <!-- The installation that the launcher and the tests run. -->
            <id>installation</id>
            <phase>generate-test-resources</phase>
            <goals><goal>single</goal></goals>
            <configuration><finalName>phylobal</finalName><formats><format>dir</format></formats></configuration>
          </execution>
          <execution>
            <id>archive</id>
            <phase>package</phase>
            <goals><goal>single</goal></goals>
            <configuration><finalName>phylobal-${project.version}</finalName><formats><format>tar.gz</format></formats></configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>checks</id>
      <activation><property><name>!quick</name></property></activation>
      <dependencies>
        <dependency><groupId>com.tngtech.archunit</groupId><artifactId>archunit</artifactId><version>1.5.1</version><scope>test</scope></dependency>
        <dependency><groupId>org.seleniumhq.selenium</groupId><artifactId>selenium-chrome-driver</artifactId><version>4.53.0</version><scope>test</scope></dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
