<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.phylobal</groupId><artifactId>phylobal-plugins</artifactId><version>1.0.0</version></parent>
  <artifactId>phylobal-peers</artifactId>
  <description>What users of treestats and apTreeshape also compute</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <!-- Marks indices that came after the first release: they are listed last, and give way to an outside one of their id. -->
            <manifestEntries><Specification-Version>2</Specification-Version></manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
