<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.mapremix</groupId>
    <artifactId>mapremix</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>mapremix-distribution</artifactId>
  <packaging>pom</packaging>
  <description>The archive that runs with only Java, for this platform or the one that -Dplatform names.</description>

  <dependencies>
    <dependency>
      <groupId>org.mapremix</groupId>
      <artifactId>mapremix-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <properties>
    <archive.lib>${project.build.directory}/lib</archive.lib>
    <archive.suffixed>false</archive.suffixed>
  </properties>

  <build>
    <finalName>mapremix-${project.version}</finalName>
    <plugins>
      <!-- Reads the platform's file in src/platforms, and takes other platforms' natives out of two jars. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <exportAntProperties>true</exportAntProperties>
              <target>
                <condition property="system" value="macosx">
                  <os family="mac"/>
                </condition>
                <condition property="system" value="windows" else="linux">
                  <os family="windows"/>
                </condition>
                <condition property="processor" value="x86_64">
                  <os arch="amd64"/>
                </condition>
                <condition property="processor" value="arm64" else="${os.arch}">
                  <os arch="aarch64"/>
                </condition>
                <property name="archive.platform" value="${system}-${processor}"/>
                <property file="${project.basedir}/src/platforms/${archive.platform}.properties"/>
                <fail unless="natives.platforms">There are no natives for ${archive.platform}. Give -Dplatform= one of linux-x86_64, linux-arm64, macosx-x86_64, macosx-arm64, windows-x86_64 and all.</fail>

                <delete dir="${archive.lib}"/>
                <concat destfile="${archive.lib}/jvm.options">
                  <file file="${project.basedir}/src/bin/jvm.options"/>
                  <footer># The platforms whose natives this archive holds.${line.separator}-Dmapremix.platforms=${natives.platforms}${line.separator}</footer>
                </concat>

                <macrodef name="trim">
                  <attribute name="jar"/>
                  <attribute name="keep"/>
                  <sequential>
                    <local name="name"/>
                    <basename property="name" file="@{jar}"/>
                    <zip destfile="${archive.lib}/${name}" duplicate="preserve">
                      <zipfileset src="@{jar}" excludes="**/*.so,**/*.dll,**/*.dylib"/>
                      <zipfileset src="@{jar}" includes="@{keep}"/>
                    </zip>
                  </sequential>
                </macrodef>
                <trim jar="${org.xerial:sqlite-jdbc:jar}" keep="${natives.sqlite}"/>
                <trim jar="${com.github.luben:zstd-jni:jar}" keep="${natives.zstd}"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <id>natives</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <outputDirectory>${archive.lib}</outputDirectory>
              <artifactItems>
                <artifactItem>
                  <groupId>org.nd4j</groupId>
                  <artifactId>nd4j-native</artifactId>
                  <version>${nd4j.version}</version>
                  <classifier>${natives.nd4j}</classifier>
                </artifactItem>
                <artifactItem>
                  <groupId>org.bytedeco</groupId>
                  <artifactId>openblas</artifactId>
                  <version>${openblas.version}</version>
                  <classifier>${archive.platform}</classifier>
                </artifactItem>
                <artifactItem>
                  <groupId>org.bytedeco</groupId>
                  <artifactId>javacpp</artifactId>
                  <version>${javacpp.version}</version>
                  <classifier>${archive.platform}</classifier>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.7.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>src/archive.xml</descriptor>
              </descriptors>
              <appendAssemblyId>${archive.suffixed}</appendAssemblyId>
              <attach>false</attach>
              <recompressZippedFiles>false</recompressZippedFiles>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- An archive that was asked for by platform has that in its name. -->
    <profile>
      <id>named-platform</id>
      <activation>
        <property>
          <name>platform</name>
        </property>
      </activation>
      <properties>
        <archive.platform>${platform}</archive.platform>
        <archive.suffixed>true</archive.suffixed>
      </properties>
    </profile>
    <profile>
      <id>all-platforms</id>
      <activation>
        <property>
          <name>platform</name>
          <value>all</value>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <id>natives</id>
                <configuration>
                  <artifactItems combine.self="override">
                    <artifactItem>
                      <groupId>org.nd4j</groupId>
                      <artifactId>nd4j-native</artifactId>
                      <version>${nd4j.version}</version>
                      <classifier>linux-x86_64-onednn</classifier>
                    </artifactItem>
                    <artifactItem>
                      <groupId>org.bytedeco</groupId>
                      <artifactId>openblas</artifactId>
                      <version>${openblas.version}</version>
                      <classifier>linux-x86_64</classifier>
                    </artifactItem>
                    <artifactItem>
                      <groupId>org.bytedeco</groupId>
                      <artifactId>javacpp</artifactId>
                      <version>${javacpp.version}</version>
                      <classifier>linux-x86_64</classifier>
                    </artifactItem>

                    <artifactItem>
                      <groupId>org.nd4j</groupId>
                      <artifactId>nd4j-native</artifactId>
                      <version>${nd4j.version}</version>
                      <classifier>linux-arm64</classifier>
                    </artifactItem>
                    <artifactItem>
                      <groupId>org.bytedeco</groupId>
                      <artifactId>openblas</artifactId>
                      <version>${openblas.version}</version>
                      <classifier>linux-arm64</classifier>
                    </artifactItem>
                    <artifactItem>
                      <groupId>org.bytedeco</groupId>
                      <artifactId>javacpp</artifactId>
                      <version>${javacpp.version}</version>
                      <classifier>linux-arm64</classifier>
                    </artifactItem>

                    <artifactItem>
                      <groupId>org.nd4j</groupId>
                      <artifactId>nd4j-native</artifactId>
                      <version>${nd4j.version}</version>
                      <classifier>macosx-x86_64</classifier>
                    </artifactItem>
                    <artifactItem>
                      <groupId>org.bytedeco</groupId>
                      <artifactId>openblas</artifactId>
                      <version>${openblas.version}</version>
                      <classifier>macosx-x86_64</classifier>
                    </artifactItem>
                    <artifactItem>
                      <groupId>org.bytedeco</groupId>
                      <artifactId>javacpp</artifactId>
                      <version>${javacpp.version}</version>
                      <classifier>macosx-x86_64</classifier>
                    </artifactItem>

                    <artifactItem>
                      <groupId>org.nd4j</groupId>
                      <artifactId>nd4j-native</artifactId>
                      <version>${nd4j.version}</version>
                      <classifier>macosx-arm64</classifier>
                    </artifactItem>
                    <artifactItem>
                      <groupId>org.bytedeco</groupId>
                      <artifactId>openblas</artifactId>
                      <version>${openblas.version}</version>
                      <classifier>macosx-arm64</classifier>
                    </artifactItem>
                    <artifactItem>
                      <groupId>org.bytedeco</groupId>
                      <artifactId>javacpp</artifactId>
                      <version>${javacpp.version}</version>
                      <classifier>macosx-arm64</classifier>
                    </artifactItem>

                    <artifactItem>
                      <groupId>org.nd4j</groupId>
                      <artifactId>nd4j-native</artifactId>
                      <version>${nd4j.version}</version>
                      <classifier>windows-x86_64-onednn</classifier>
                    </artifactItem>
                    <artifactItem>
                      <groupId>org.bytedeco</groupId>
                      <artifactId>openblas</artifactId>
                      <version>${openblas.version}</version>
                      <classifier>windows-x86_64</classifier>
                    </artifactItem>
                    <artifactItem>
                      <groupId>org.bytedeco</groupId>
                      <artifactId>javacpp</artifactId>
                      <version>${javacpp.version}</version>
                      <classifier>windows-x86_64</classifier>
                    </artifactItem>
                  </artifactItems>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
