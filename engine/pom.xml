<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.decant</groupId>
    <artifactId>decant-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>decant-engine</artifactId>
  <name>Decant engine</name>

  <profiles>
    <profile>
      <id>checks</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>com.tngtech.archunit</groupId>
          <artifactId>archunit</artifactId>
          <version>1.5.1</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-jar-plugin</artifactId>
            <executions>
              <execution>
                <id>share-test-support</id>
                <goals>
                  <goal>test-jar</goal>
                </goals>
                <configuration>
                  <includes>
                    <include>dev/decant/testing/**</include>
                  </includes>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <!-- The *IT classes compare the engine with reference tools from integration/. -->
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>install-reference-tools</id>
                <phase>pre-integration-test</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <commandlineArgs>scripts/install.mjs integration</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <configuration>
              <systemPropertyVariables>
                <decant.integration>${checkout}/integration</decant.integration>
              </systemPropertyVariables>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>integration-test</goal>
                  <goal>verify</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- A fuzzing campaign; docs/safety.md has the command. -->
    <profile>
      <id>fuzz</id>
      <activation>
        <property>
          <name>fuzz</name>
        </property>
      </activation>
      <properties>
        <fuzz.seconds>60</fuzz.seconds>
        <fuzz.corpus>target/fuzz/${fuzz}</fuzz.corpus>
      </properties>
      <dependencies>
        <dependency>
          <groupId>com.code-intelligence</groupId>
          <artifactId>jazzer</artifactId>
          <version>0.30.0</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>fuzz</id>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <workingDirectory>${project.basedir}</workingDirectory>
                  <classpathScope>test</classpathScope>
                  <commandlineArgs>
                    -Xss16m -XX:+UseSerialGC -cp %classpath com.code_intelligence.jazzer.Jazzer
                    --target_class=dev.decant.fuzz.${fuzz}Fuzzer
                    --instrumentation_includes=dev.decant.** --custom_hook_includes=dev.decant.**
                    --reproducer_path=target/fuzz -artifact_prefix=target/fuzz/ -create_missing_dirs=1
                    -max_total_time=${fuzz.seconds} -timeout=60 -max_len=1024 -print_final_stats=1
                    ${fuzz.corpus} src/test/resources/fuzz/${fuzz}
                  </commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
