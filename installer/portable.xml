<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>portable-${installer.platform}</id>
  <formats>
    <format>zip</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet>
      <directory>${project.build.directory}/installer</directory>
      <outputDirectory/>
      <includes>
        <include>Ringside/**</include>
        <include>Ringside.app/**</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
